export default {
  // There is a second lockfile above this folder, and the lint rules there are not Next.js's.
  outputFileTracingRoot: import.meta.dirname,
  eslint: { ignoreDuringBuilds: true },
};
