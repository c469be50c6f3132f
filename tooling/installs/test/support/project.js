// A user's project in a temporary folder.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../../../scripts/entry-points.js';

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const PNPM = `npx -y ${packageManager}`;

// Only where the registry is may carry over from the scripts that started this.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_|pnpm_|NODE_(ENV|PATH)$|INIT_CWD$)/i.test(name) ||
      /registry|auth|proxy|cafile/i.test(name),
  ),
);

export function createProject(manifest = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'optics-'));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('package.json', JSON.stringify({ name: 'consumer', private: true, ...manifest }));

  const attempt = (command) =>
    new Promise((resolve) => {
      const child = spawn(command, { cwd: folder, env, shell: true });
      const result = { stdout: '', stderr: '' };
      for (const stream of ['stdout', 'stderr']) {
        child[stream].on('data', (text) => (result[stream] += text));
      }
      child.on('close', (code) => resolve({ ...result, code }));
    });

  async function run(command) {
    const { code, stdout, stderr } = await attempt(command);
    if (code !== 0) throw new Error(`${command}\n${stdout}\n${stderr}`);
    return stdout.trim();
  }

  return { folder, write, attempt, run, remove: () => rmSync(folder, { recursive: true }) };
}
