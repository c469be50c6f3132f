// One run of Vitest has the tests of the whole workspace. Started in a folder, it has those below it.
import { virtualModules } from './apps/demo/virtual-modules.js';
import { domTests, nodeTests, typeTests } from './tooling/testing/vitest/projects.js';

const projects = [nodeTests, domTests, { ...typeTests, plugins: [virtualModules()] }];

export default {
  test: {
    maxWorkers: '100%',
    projects: projects.map((project) => ({
      ...project,
      root: import.meta.dirname,
      test: { ...project.test, dir: process.cwd() },
    })),
  },
};
