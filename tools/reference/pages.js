// Writes declarations as Markdown. TypeDoc's Markdown plugin would repeat every Array method for every
// class, which comes to 25,000 lines. Here a member that all lists share is described once.

const GENERATED = '<!-- `pnpm run docs` writes this page from the doc comments. Edit those. -->';

const ABOUT_ROOT = `The \`growable\` package exports all that the packages below do, except \`@growable/bench\`.
It has the denque stand-in as \`growable/denque-compat\`. In a cost, n is the length,
and k is the number of items that the call adds, removes or copies.`;

const pageOf = (...parts) => `${[GENERATED, parts].flat(Infinity).filter(Boolean).join('\n\n')}\n`;
const codeBlock = (lines) => ['```typescript', ...lines, '```'].join('\n');
const linkTo = (name, page = '') => `[\`${name}\`](${page}#${name.toLowerCase()})`;

export function indexPage({ description }, packages) {
  const rows = packages.map((each) => `- [\`${each.name}\`](${each.page}). ${each.description}.`);
  return pageOf('# API reference', `${description}.`, ABOUT_ROOT, rows.join('\n'));
}

/** `base` is the package that has the members which all lists share. */
export function packagePage(thisPackage, base) {
  const { name, description, entries } = thisPackage;
  const isBase = thisPackage === base;
  const exported = entries.filter(({ isExported }) => isExported);
  // What users call comes first, and in the base package that is the interfaces.
  const ordered = isBase ? exported : exported.toSorted((a, b) => a.isType - b.isType);
  const supporting = entries.filter(({ isExported }) => !isExported);
  const ancestorsOf = ({ parents }) =>
    parents.flatMap((parent) => {
      const found = [...entries, ...base.entries].find((entry) => entry.name === parent);
      return found === undefined ? [] : [found, ...ancestorsOf(found)];
    });
  const section = (heading) => (entry) => {
    const ancestors = [...new Set(ancestorsOf(entry))];
    const inherited = ancestors.flatMap(({ members }) => members.map((member) => member.name));
    const links = ancestors.map((each) =>
      linkTo(each.name, entries.includes(each) ? '' : base.page),
    );
    const own = entry.members.filter(
      (member) =>
        (isBase || !member.isProtected) &&
        (member.comments.length > 0 || !inherited.includes(member.name)),
    );
    return [
      described(`${heading} ${entry.name}`, entry),
      links.length > 0 && `It also has the members of ${links.join(', ')}.`,
      own.map((member) => described(`${heading}# ${entry.name}.${member.name}`, member)),
    ];
  };
  return pageOf(
    `# ${name}`,
    `${description}.`,
    ordered.map((entry) => linkTo(entry.name)).join(' · '),
    ordered.map(section('##')),
    supporting.length > 0 && [
      '## Supporting types',
      'The declarations above use these types. This package does not export them.',
      supporting.map(section('###')),
    ],
  );
}

const described = (heading, { code, comments }) => [
  heading,
  codeBlock(code),
  comments.map((comment) =>
    comment
      .replace(/\s*@throws /g, '\n\n**Throws** ')
      .replace(/\s*@returns /g, '\n\n**Returns** ')
      .replace(/\{@link (\w+)\}/g, '`$1`'),
  ),
];
