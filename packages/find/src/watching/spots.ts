import type { Profiler, Runtime } from 'node:inspector';
import { pathOf } from '../files.js';
import { BRACKETS, type Spot } from '../protocol.js';

type Frame = Runtime.CallFrame;
type ProfileNode = Profiler.ProfileNode;

/** What TypeScript, Babel and SWC compile a spread to. */
const SPREAD_HELPER = /^_+(spread|read$|to_?consumable_?array)/i;

/** The traps of the lists' Proxy. A bundler may add a number to the name. */
const BRACKET_TRAP = /^(read|write)ByBrackets/;

/** A profile is a tree of calls. This gives its time by function and line, in no order. */
export function spotsOf({ nodes, samples = [], startTime, endTime }: Profiler.Profile): Spot[] {
  const tick = (endTime - startTime) / 1000 / Math.max(samples.length, 1);
  const byId = new Map(nodes.map((node: ProfileNode): [number, ProfileNode] => [node.id, node]));
  const spots: Spot[] = [];

  function childrenOf({ children = [] }: ProfileNode): ProfileNode[] {
    return children.map((id: number): ProfileNode => byId.get(id) as ProfileNode);
  }

  function ticksUnder(node: ProfileNode): number {
    const add = (sum: number, child: ProfileNode): number => sum + ticksUnder(child);
    return childrenOf(node).reduce(add, node.hitCount ?? 0);
  }

  function add(frame: Frame | undefined, within: Spot['within'], ticks: number = 0): void {
    // Loading is spread over a file's `require`s, and no one of them is to blame.
    if (frame === undefined || ticks === 0 || within === 'require') return;
    const [line, column] = [frame.lineNumber + 1, frame.columnNumber + 1];
    const file = pathOf(frame.url) || '(eval)';
    spots.push({ file, line, column, within, milliseconds: ticks * tick });
  }

  /** `caller` is the nearest function of the program's, and `callee` what of Node's it called. */
  function visit(node: ProfileNode, caller?: Frame, callee?: string): void {
    const { callFrame: frame, positionTicks = [], hitCount } = node;
    const children = childrenOf(node);
    if (BRACKET_TRAP.test(frame.functionName)) {
      add(caller, BRACKETS, ticksUnder(node));
    } else if (SPREAD_HELPER.test(frame.functionName)) {
      add(caller, frame.functionName, ticksUnder(node));
    } else if (frame.url.startsWith('node:') || frame.lineNumber < 0) {
      add(caller, callee ?? frame.functionName, hitCount);
      for (const child of children) visit(child, caller, callee ?? frame.functionName);
    } else {
      // The time in our own wrappers is counted by them.
      const own = pathOf(frame.url) === __filename ? undefined : frame;
      for (const { line, ticks } of positionTicks) add(own, line, ticks);
      for (const child of children) visit(child, own);
    }
  }

  visit(nodes[0]);
  return spots;
}
