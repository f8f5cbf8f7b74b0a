import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Vitest starts with the largest files. These are small but slow, and would run on alone at the end. */
const SLOW = /\/(faults|races\.cluster|surface|pages|your-project)\.test\.ts$/;

/** Projects stay together, because a worker that changes project loads the server anew. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return [...new Set(sorted.map(({ project }) => project))].flatMap((project) => {
      const own = sorted.filter((file) => file.project === project);
      return [...new Set([...own.filter(({ moduleId }) => SLOW.test(moduleId)), ...own])];
    });
  }
}
