// The summary, the filters and the chosen finding, which tie the table to the picture.

const files = JSON.parse(byId('data').textContent), many = files.length > 1;
const rankOf = item => severities.indexOf(item.severity);
const total = kinds => kinds.reduce((sum, kind) => sum + kind.count, 0);
const gravest = kinds => severities.find(severity => kinds.some(kind => kind.severity === severity));
const distinct = values => [...new Set(values)].filter(value => value !== undefined);

const root = many ? commonFolder(files.map(file => file.name)) : '';
for (const file of files) {
  file.name = file.name.slice(root.length);
  for (const finding of file.findings) {
    finding.file = file;
    const { rule, severity, code, entity, other, name, layer, message } = finding;
    finding.words = plain([rule, severity, code, entity, other, name, layer, message, many ? file.name : ''].join(' ')).toLowerCase();
  }
}

const findings = files.flatMap(file => file.findings).sort((a, b) => rankOf(a) - rankOf(b));
const filter = { file: undefined, rule: undefined, hidden: new Set() };
let shown = findings, chosen, pictured = findings.find(finding => finding.file.sketch)?.file ?? files[0];

const measured = (finding, member, precision) => measure(finding[member], finding.quantity, finding.file.unit, precision);
const picture = new Picture(byId('picture'), finding => choose(finding));
const table = new Table([
  { title: 'Severity', text: finding => finding.severity, key: rankOf, style: finding => 'mark ' + finding.severity },
  { title: 'Rule', text: finding => finding.rule },
  ...many ? [{ title: 'File', text: finding => splitPath(finding.file.name)[1] }] : [],
  { title: 'Entity', text: finding => finding.entity ?? 'The whole file' },
  { title: 'Finding', text: finding => finding.message },
  { title: 'Measured', text: finding => measured(finding, 'value'), key: finding => finding.value },
  { title: 'Threshold', text: finding => measured(finding, 'threshold'), key: finding => finding.threshold, style: () => 'quiet' },
], finding => {
  choose(finding);
  picture.goTo(finding);
});

const filesInScope = () => filter.file ? [filter.file] : files;
const kindsInScope = () => filesInScope().flatMap(file => file.kinds);

function button(action, ...children) {
  const node = element('button', '', ...children);
  node.addEventListener('click', action);
  return node;
}

/** A button that changes the filter. It is pressed whenever isOn() says so. */
function filterButton(isOn, change, ...children) {
  return Object.assign(button(() => { change(); applyFilter(); }, ...children), { isOn });
}

/** Only files that were all checked, and whole, can be said to have passed. */
function verdictOf(scope, worst) {
  for (const [verdict, words] of [['failed', 'Failed'], ['notchecked', 'Not checked'], ['partlychecked', 'Partly checked']]) {
    const count = scope.filter(file => file.verdict === verdict).length;
    if (count > 0) return scope.length === 1 ? words : `${counted(count, 'file')} ${words.toLowerCase()}`;
  }

  return worst === 'warning' ? 'Passed with warnings' : 'Passed';
}

function showSummary() {
  const scope = filesInScope(), kinds = kindsInScope(), [only] = scope.length === 1 ? scope : [];
  const contents = [['solids', 'solid'], ['faces', 'face'], ['curves', 'curve'], ['meshes', 'mesh'], ['points', 'point']]
    .map(([plural, one]) => [scope.reduce((sum, file) => sum + (file.contents?.[plural] ?? 0), 0), one, plural])
    .filter(([count]) => count > 0).map(words => counted(...words));
  const loose = scope.reduce((sum, file) => sum + (file.looseFaces ?? 0), 0);
  const title = only?.name ?? counted(scope.length, 'file') + (root && ' in ' + root);
  document.title = plain(title) + ' – validation report';
  setText(byId('title'), title);
  setText(byId('facts'), [
    contents.join(', ') || 'No geometry',
    ...distinct(scope.map(file => file.profile)).map(profile => 'profile ' + profile),
    ...only?.tolerance ? ['tolerance ' + measure(only.tolerance, 'length', only.unit, 3)] : [],
    ...loose ? [`closure of ${whole(loose)} loose faces not checked; validate --sew does that`] : [],
  ].join(' · '));

  const worst = gravest(kinds), verdict = verdictOf(scope, worst);
  byId('verdict').className = worst === 'error' ? worst : verdict === 'Passed' ? 'sound' : 'warning';
  setText(byId('verdict'), verdict);

  byId('severities').replaceChildren(...severities.map(severity => {
    const count = total(kinds.filter(kind => kind.severity === severity));
    return filterButton(
      () => !filter.hidden.has(severity), () => filter.hidden.delete(severity) || filter.hidden.add(severity),
      element('b', '', whole(count)), element('span', 'mark ' + severity, severity + (count === 1 || severity === 'info' ? '' : 's')));
  }));
  showRules(kinds);
}

function showRules(kinds) {
  const rules = distinct(kinds.map(kind => kind.rule)).map(rule => {
    const own = kinds.filter(kind => kind.rule === rule);
    return { rule, severity: gravest(own), count: total(own) };
  }).sort((a, b) => rankOf(a) - rankOf(b) || b.count - a.count);
  const most = Math.max(...rules.map(({ count }) => count));
  byId('rules').replaceChildren(
    filterButton(() => !filter.rule, () => filter.rule = undefined, element('span', '', 'All rules'), whole(total(kinds))),
    ...rules.map(({ rule, severity, count }) => {
      const bar = element('span', 'bar ' + severity);
      bar.style.width = 100 * count / most + '%';
      return filterButton(
        () => filter.rule === rule, () => filter.rule = filter.rule === rule ? undefined : rule,
        element('span', 'clipped mark ' + severity, rule), whole(count), bar);
    }));
}

function showFiles() {
  const entry = (file, ...children) => filterButton(() => filter.file === file, () => narrowTo(file), ...children);
  byId('files-section').hidden = false;
  byId('files').append(entry(undefined, element('span', '', 'All files'), whole(total(kindsInScope()))));
  for (const file of files) {
    const [folder, name] = splitPath(file.name);
    const node = entry(file, element('span', 'clipped mark ' + (gravest(file.kinds) ?? 'sound'), name), whole(total(file.kinds)));
    if (folder) node.append(element('span', 'folder clipped quiet', folder));
    node.title = plain(file.name);
    byId('files').append(node);
  }
}

function narrowTo(file) {
  filter.file = file;
  pictured = file ?? pictured;
  if (!kindsInScope().some(kind => kind.rule === filter.rule)) filter.rule = undefined;
  showSummary();
}

function applyFilter() {
  const words = byId('search').value.toLowerCase().split(/\s+/).filter(word => word);
  shown = findings.filter(finding =>
    (!filter.file || finding.file === filter.file) && (!filter.rule || finding.rule === filter.rule)
    && !filter.hidden.has(finding.severity) && words.every(word => finding.words.includes(word)));
  for (const node of document.querySelectorAll('nav button, #severities button')) node.setAttribute('aria-pressed', node.isOn());

  const all = total(kindsInScope()), unlisted = all - filesInScope().reduce((sum, file) => sum + file.findings.length, 0);
  setText(byId('shown'), (shown.length < all ? whole(shown.length) + ' of ' : '') + counted(all, 'finding')
    + (unlisted > 0 ? `; ${whole(unlisted)} are counted but not listed, to keep the page small` : ''));
  setText(byId('empty'), all === 0 ? 'Nothing was found.' : 'No finding passes these filters.');
  byId('empty').hidden = shown.length > 0;
  byId('clear').hidden = !filter.rule && filter.hidden.size === 0 && words.length === 0;
  table.show(shown);
  choose(shown.includes(chosen) ? chosen : undefined);
}

function choose(finding) {
  chosen = finding;
  pictured = finding?.file ?? pictured;
  picture.show(pictured, shown, finding);
  table.reveal(finding);
  showCaption(pictured);
  const invitation = shown.length > 0 ? 'Choose a finding in the table, or a mark in the picture, to see its place.' : 'No findings.';
  byId('detail').replaceChildren(...finding ? describe(finding) : [element('p', 'quiet', invitation)]);
}

function showCaption({ name, sketch }) {
  setText(byId('caption'), [
    many && name,
    !sketch?.shapes.length && 'There is no geometry to draw.',
    sketch?.leftOut && `${whole(sketch.shapes.length)} of ${whole(sketch.shapes.length + sketch.leftOut)} entities are drawn`,
    sketch?.thinned && `${counted(sketch.thinned, 'large entity is', 'large entities are')} simplified`,
  ].filter(part => part).join(' · '));
}

function describe(finding) {
  const numbers = values => values?.map(value => digits(value, 9)).join(', ');
  const facts = Object.entries({
    'File': many && finding.file.name,
    'Entity': finding.entity,
    'Name': finding.name,
    'Layer': finding.layer,
    'With': finding.other,
    'Measured': measured(finding, 'value', 7),
    'Threshold': measured(finding, 'threshold', 7),
    'Position': numbers(finding.position),
    'Parameter': finding.parameter !== undefined && digits(finding.parameter, 9),
    'u, v': numbers(finding.uv),
    'PDQ': finding.code,
  }).filter(([, value]) => value);
  const colourOf = name => ({ Entity: 'entity', With: 'with' })[finding.shape === undefined ? '' : name] ?? '';
  return [
    element('h3', 'mark ' + finding.severity, finding.rule),
    element('p', '', finding.message),
    element('dl', '', ...facts.flatMap(([name, value]) => [element('dt', '', name), element('dd', colourOf(name), value)])),
    picture.hasPlace(finding)
      ? button(() => picture.goTo(finding, true), 'Close-up')
      : element('p', 'quiet', 'This finding has no place in the picture.'),
  ];
}

byId('search').addEventListener('input', applyFilter);
byId('fit').addEventListener('click', () => picture.fit());
byId('clear').addEventListener('click', () => {
  filter.rule = undefined;
  filter.hidden.clear();
  byId('search').value = '';
  applyFilter();
});
for (const node of document.querySelectorAll('[data-view]')) node.addEventListener('click', () => picture.view(node.dataset.view));

byId('table').classList.toggle('many', many);
if (many) showFiles();
showSummary();
applyFilter();
