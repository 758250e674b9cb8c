import { join } from 'node:path';
import { projectOf, ROOT } from './project.js';

const { compile, node } = projectOf({
  'helpers.mts': `import { Deque, segment, TextBuffer, type IList } from 'growable';
    import Denque from 'growable/denque-compat';
    const list: IList<number> = Deque.of(1);
    export const texts: string[] = list.values().map(String).toArray();
    export const pairs: [number, number][] = segment([1]).entries().take(1).toArray();
    export const sizes: number[] = new TextBuffer('a').chunks().map((chunk) => chunk.length).toArray();
    export const id: number = new Denque().shift().id;`,
  'vue.mts': `import { ref, shallowRef, type Ref } from ${JSON.stringify(require.resolve('@vue/reactivity').replace('index.js', 'dist/reactivity.js'))};
    import { Deque } from 'growable';
    // @ts-expect-error -- a deep ref's type drops the protected members
    export const deep: Ref<Deque<number>> = ref(new Deque<number>());
    export const shallow: Ref<Deque<number>> = shallowRef(new Deque<number>());`,
});

test("iterators have their helpers, the stand-in has denque's default, and Vue needs a shallowRef", () => {
  expect(compile('--lib', 'esnext', '--noEmit', '--skipLibCheck')).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('the published types accept and reject what test/types says they should', () => {
  const tsc = require.resolve('typescript/bin/tsc');
  expect(node(tsc, '--project', join(ROOT, 'test/types'))).toMatchObject({ status: 0, stdout: '' });
});
