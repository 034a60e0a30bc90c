import { expect, test } from 'vitest';
import { hasOurHeap, heapFlags, smallerStart } from '../../../src/cli/languages/jvm/heap.js';

const OURS = '-Xmx909m -XX:MaxNewSize=114m';

test.each([
  [{}, [], OURS],
  [{ MAVEN_OPTS: '-Xmx64m', JAVA_TOOL_OPTIONS: '-Xss8m -XX:MaxMetaspaceSize=64m' }, [], OURS],
  [{ JAVA_TOOL_OPTIONS: '-Xms64m' }, [], OURS],
  [{ JAVA_TOOL_OPTIONS: '-Xms1g' }, [], `${OURS} -Xms228m`],
  [{ _JAVA_OPTIONS: '-XX:InitialHeapSize=2G' }, [], `${OURS} -Xms228m`],
  [{ JAVA_TOOL_OPTIONS: '-Xms2g -Xmx2g' }, [], '-XX:MaxNewSize=114m'],
  [{ JAVA_TOOL_OPTIONS: '-XX:MaxHeapSize=64m' }, [], '-XX:MaxNewSize=8m'],
  [{ JDK_JAVA_OPTIONS: '-Xmx4g' }, ['sh', '-c', 'java -Xmx67108864 Main'], '-XX:MaxNewSize=8m'],
  [{ JAVA_TOOL_OPTIONS: '-Xmn256m' }, [], '-Xmx909m'],
  [{}, ['java', '-Xmn1g'], ''],
])("with %j and the command %j, Java's heap gets %j", (env, command, flags) => {
  const start = { env, command, sizes: { memory: 1024, heap: 909, stack: 1024 } };
  const given = [...heapFlags(start), smallerStart(start)].join(' ').trim();
  expect([given, hasOurHeap(start)]).toEqual([flags, flags.includes('-Xmx')]);
});
