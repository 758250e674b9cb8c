// Every message has the form `Deque.get: index 7 is outside 0..2`.

/** The object or the class whose method was called, or a name. A free function has `''`. */
export type Owner = object | string;

export function rangeError(owner: Owner, method: string, problem: string): RangeError {
  return new RangeError(`${callName(owner, method)}: ${problem}`);
}

export function typeError(owner: Owner, method: string, problem: string): TypeError {
  return new TypeError(`${callName(owner, method)}: ${problem}`);
}

export function limitError(owner: Owner, method: string, limit: number, size: number): RangeError {
  return rangeError(owner, method, `${size} items would pass the limit of ${limit}`);
}

/** Shows a bad argument without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[function]';
  return typeof value === 'object' && value !== null ? '[object]' : String(value);
}

function callName(owner: Owner, method: string): string {
  const name =
    typeof owner === 'string'
      ? owner
      : (typeof owner === 'function' ? owner : owner.constructor).name;
  return name === '' ? method : `${name}.${method}`;
}
