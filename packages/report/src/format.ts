// Numbers as text.

const THREE_DIGITS = /* @__PURE__ */ new Intl.NumberFormat('en', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export function formatWhole(value: number): string {
  return Math.round(value).toLocaleString('en');
}

export function formatShare(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}

export function formatSeconds(milliseconds: number, decimals: number = 1): string {
  return `${(milliseconds / 1000).toFixed(decimals)} s`;
}

export function formatTime(nanoseconds: number, format: Intl.NumberFormat = THREE_DIGITS): string {
  if (nanoseconds >= 1e6) return `${format.format(nanoseconds / 1e6)} ms`;
  if (nanoseconds >= 1e3) return `${format.format(nanoseconds / 1e3)} µs`;
  return `${format.format(nanoseconds)} ns`;
}
