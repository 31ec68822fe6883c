name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  affected:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Test what a pull request affects, or all of main
        shell: bash
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          dotnet build build/Release --output .artifacts/release
          packages=all
          if [ -n "$BASE" ]; then
            packages=$(dotnet .artifacts/release/Release.dll affected "$BASE" | tr -d '\r')
          fi
          for package in $packages; do
            dotnet .artifacts/release/Release.dll test "$package"
          done
      # On Linux, the job below runs these.
      - name: Test the analyzer, other libraries and the tour
        if: runner.os != 'Linux'
        shell: bash
        run: |
          for tests in Analyzers Libraries NoDynamicCode Tour; do
            dotnet test -c Release --project "tests/$tests.Tests" -p:TestSpeed=Any
          done

  everything:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: bash .ci/run

  workflows:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - run: go run github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
