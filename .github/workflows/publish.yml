name: Publish

on:
  push:
    tags: ['*/v*']
  # GitHub starts nothing for a push of more than three tags.
  workflow_dispatch:
    inputs:
      package:
        description: A package such as Mule, or all that are due
        default: all
        required: true

permissions:
  contents: read

env:
  FEED: https://api.nuget.org/v3/index.json

jobs:
  # Builds and tests run here, where no key can be had.
  prepare:
    runs-on: ubuntu-latest
    outputs:
      packed: ${{ steps.prepare.outputs.packed }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Check, test and pack
        id: prepare
        env:
          TARGET: ${{ inputs.package || github.ref_name }}
        run: |
          dotnet run --project build/Release -- prepare "$TARGET" --feed "$FEED" --output "$RUNNER_TEMP/packages"
          if [ -n "$(ls "$RUNNER_TEMP/packages")" ]; then
            echo packed=true >> "$GITHUB_OUTPUT"
          fi
      - uses: actions/upload-artifact@v7
        if: steps.prepare.outputs.packed
        with:
          name: packages
          path: ${{ runner.temp }}/packages
          overwrite: true

  push:
    needs: prepare
    if: needs.prepare.outputs.packed
    runs-on: ubuntu-latest
    environment: nuget
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet build build/Release --output .artifacts/release
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: ${{ runner.temp }}/packages
      - uses: NuGet/login@v1
        id: login
        with:
          user: ${{ secrets.NUGET_USER }}
      - name: Push
        env:
          NUGET_API_KEY: ${{ steps.login.outputs.NUGET_API_KEY }}
        run: dotnet .artifacts/release/Release.dll push "$RUNNER_TEMP/packages" --feed "$FEED"
