// Builds the WebAssembly kernels into NAME.generated.ts modules, which shared/core/wasm.ts loads.
// The sources are each shared/FOLDER/assembly/NAME.ts (AssemblyScript) and the finite-difference stencil generator.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'fflate';
import { tsImport } from 'tsx/esm/api';
// The only other generated source, so that this one script leaves the tree ready to type-check.
import './build-fonts.js';

const script = fileURLToPath(import.meta.url);
const shared = fileURLToPath(new URL('../shared', import.meta.url));

async function assemble(text) {
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.parseText(text);
  module.setFeatures(binaryen.Features.SIMD128);
  if (!module.validate()) throw new Error('The generated stencils are not valid WebAssembly');
  // Not optimised: the order of the loads is deliberate, and V8 does the rest.
  return module.emitBinary();
}

async function compile(source) {
  const { default: asc } = await import('assemblyscript/asc');
  const options = { optimizeLevel: 3, enable: ['simd'], runtime: 'stub', noAssert: true, use: 'abort=' };
  // A decorator on a function is no TypeScript, so the sources write it as a comment that the formatter accepts.
  const { error, stderr, binary } = await asc.compileString(source.replaceAll('// @inline', '@inline'), options);
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}

async function build(output, source, toBinary) {
  const stamp = createHash('sha256').update(readFileSync(script)).update(source).digest('hex');
  const heading = `// Built by scripts/build-kernels.js from source ${stamp}.\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(heading)) return;
  const packed = Buffer.from(deflateSync(await toBinary(source), { level: 9 })).toString('base64');
  const temporary = `${output}.${process.pid}.generated.ts`;
  writeFileSync(temporary, `${heading}export const PACKED_WASM: string = '${packed}';\n`);
  renameSync(temporary, output);
}

const { moduleText } = await tsImport('../shared/science/waves/fd/kernel/module.ts', import.meta.url);
await build(join(shared, 'science/waves/fd/stencils.generated.ts'), moduleText(), assemble);

for (const path of readdirSync(shared, { recursive: true })) {
  if (basename(dirname(path)) !== 'assembly' || !path.endsWith('.ts')) continue;
  const output = join(shared, dirname(path), '..', `${basename(path, '.ts')}.generated.ts`);
  await build(output, readFileSync(join(shared, path), 'utf8'), compile);
}
