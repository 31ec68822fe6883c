// dotnet build tests/WebAssembly -c Release && node tests/WebAssembly/run.mjs
import { dotnet } from './bin/Release/net10.0/wwwroot/_framework/dotnet.js';

const runtime = await dotnet.create();
process.exit(await runtime.runMain());
