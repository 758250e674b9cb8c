import type { Profiler, Runtime } from 'node:inspector';
import { pathOf } from '../files.js';
import { BRACKETS, LOADING, type Spot } from '../protocol.js';
import { Allocations, type HeapProfile } from './allocations.js';

type Frame = Runtime.CallFrame;
type ProfileNode = Profiler.ProfileNode;

/** What TypeScript, Babel and SWC compile a spread to. */
const SPREAD_HELPER = /^_+(spread|read$|to_?consumable_?array|array_?(without|like))/i;

/** The traps of the lists' Proxy. A bundler may add a number to the name. */
const BRACKET_TRAP = /^(read|write)ByBrackets/;

const isSpreadHelper = ({ functionName }: Frame): boolean => SPREAD_HELPER.test(functionName);
const isCollector = ({ callFrame }: ProfileNode): boolean =>
  callFrame.functionName === '(garbage collector)';

/** A profile is a tree of calls. This gives its time by function and line, in no order. */
export function spotsOf(
  profile: Profiler.Profile,
  heap: HeapProfile | undefined,
  isWhole: boolean,
): Spot[] {
  const { nodes, samples = [], startTime, endTime } = profile;
  const tick = (endTime - startTime) / 1000 / Math.max(samples.length, 1);
  const byId = new Map(nodes.map((node: ProfileNode): [number, ProfileNode] => [node.id, node]));
  const allocations = new Allocations(heap, isSpreadHelper);
  const collectorTicks = nodes.find(isCollector)?.hitCount ?? 0;
  const spots: Spot[] = [];
  const stack: ProfileNode[] = [];

  function childrenOf({ children = [] }: ProfileNode): ProfileNode[] {
    return children.map((id: number): ProfileNode => byId.get(id) as ProfileNode);
  }

  function ticksUnder(node: ProfileNode): number {
    const add = (sum: number, child: ProfileNode): number => sum + ticksUnder(child);
    return childrenOf(node).reduce(add, node.hitCount ?? 0);
  }

  function add(owner: ProfileNode | undefined, within: Spot['within'], ticks: number = 0): void {
    if (owner === undefined || ticks === 0) return;
    const { url, lineNumber, columnNumber } = owner.callFrame;
    const callers = stack.slice(0, stack.lastIndexOf(owner) + 1);
    const longBytes = allocations.longBytesOf(callers.map((n: ProfileNode): Frame => n.callFrame));
    spots.push({
      file: pathOf(url) || '(eval)',
      line: lineNumber + 1,
      column: columnNumber + 1,
      within,
      milliseconds: ticks * tick,
      longBytes,
      mayMissBytes: !isWhole,
      collectorMilliseconds:
        longBytes && (collectorTicks * tick * longBytes) / allocations.allBytes,
      callerMilliseconds: (callers.at(-2)?.hitCount ?? 0) * tick,
    });
  }

  /** `caller` is the nearest function of the program's, and `callee` what of Node's it called. */
  function visit(node: ProfileNode, caller?: ProfileNode, callee?: string): void {
    const { callFrame: frame, positionTicks = [], hitCount } = node;
    const children = childrenOf(node);
    stack.push(node);
    if (BRACKET_TRAP.test(frame.functionName)) {
      add(caller, BRACKETS, ticksUnder(node));
    } else if (isSpreadHelper(frame)) {
      add(caller, frame.functionName, ticksUnder(node));
    } else if (frame.url.startsWith('node:') || frame.lineNumber < 0) {
      const name = frame.url.includes('/modules/') ? LOADING : (callee ?? frame.functionName);
      add(name === LOADING ? nodes[0] : caller, name, hitCount);
      for (const child of children) visit(child, caller, name);
    } else {
      // The time in our own wrappers is counted by them.
      const own = pathOf(frame.url) === __filename ? undefined : node;
      for (const { line, ticks } of positionTicks) add(own, line, ticks);
      for (const child of children) visit(child, own);
    }
    stack.pop();
  }

  visit(nodes[0]);
  return spots;
}
