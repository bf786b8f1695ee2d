// Finds the header among a file's first rows, by passing what may stand above it:
//
//   # Exported on Monday       comments
//   Account,12345              a preamble, which a blank row ends
//
//   Payments                   titles
//   Date,Text,Amount           the header
//
// A row is passed only on evidence. Without any it is the header, so that nothing is lost, or else there is a doubt.
import { hasUsualName, isValue, isWrittenAsNames, isYear, roleOf, sharesCode, type Role } from './csv-evidence.js';
import { commonest, type SampleRow } from './csv-sample.js';

/** A preamble is never longer than this. */
const PREAMBLE_ROWS = 40;
/** More pairs of words than this may be a table of their own. */
const PAIRS_OF_WORDS = 6;

export interface Finding {
  index: number;
  /** Another row that could be the header just as well. */
  rival?: number;
}

export interface Header extends Finding {
  role: Role;
}

/** `#12` is the number of a record. */
const isComment = ({ cells }: SampleRow): boolean => /^#(?!\d+$)/.test(cells[0]);
/** Such as `#`, `#id` and `# of items`. */
const startsWithName = ({ cells }: SampleRow): boolean => /^#($|[^\s#]|\s+of\s)/.test(cells[0]);
/** Such as `Owner:,Ann`, but not the header `Name:,Town:`. */
const hasLabel = ({ cells, width }: SampleRow): boolean =>
  cells[0].endsWith(':') && !(width > 1 && cells.slice(0, width).every((cell) => cell.endsWith(':')));
/** Such as `Account,12345` and `Owner:,Ann`. */
const statesFact = (row: SampleRow): boolean => hasLabel(row) || row.cells.slice(1).some(isValue);

/** Gives the header if it is one of the lines that start with `#`, and otherwise the row after them. */
function passComments(rows: SampleRow[]): Finding & { isHeader?: boolean } {
  let end = rows.findIndex((row) => !isComment(row));
  if (end < 0) end = rows.length;
  if (!end) return { index: 0 };
  const last = rows[end - 1];
  const next = rows.at(end);
  const { length } = last.cells;
  const usual = commonest(rows.slice(end).map(({ cells }) => cells.length));

  // Records may start with # as well, as colours and order numbers do.
  const isLikeLast = (row: SampleRow): boolean => (startsWithName(row) || !next) && row.cells.length === length;
  let first = end - 1;
  while (first && isLikeLast(rows[first]) && isLikeLast(rows[first - 1])) first--;
  const isLastHeader = next && !statesFact(last) && roleOf(rows, end - 1) === 'names';
  const header = { index: isLastHeader ? end - 1 : first, isHeader: true };
  if (!next) return header;
  if (length < usual || (last.filled < 2 && usual > 1)) return { index: end };
  if (rows[first].cells[0] === '#' && rows[first].filled > 1) return { index: first, isHeader: true };

  const role = roleOf(rows, end);
  if (role === 'record') return last.isProse && length > usual ? { index: end } : header;
  // A lone row below such records is their footnote or their total.
  if (first < end - 1 && length > 1 && end === rows.length - 1) return { index: first, isHeader: true };
  // A first line such as `#id,name` that fits the table is its header, unless a full row of names could be as well.
  const widest = Math.max(...rows.slice(end).map(({ cells }) => cells.length));
  if (!first && isLikeLast(last) && !last.isProse && !hasLabel(last) && length > 1 && length === widest) {
    const areNames = role === 'names' && next.filled >= last.filled && !next.cells.some(isValue);
    if (areNames && (end > 1 || statesFact(last))) return { index: end };
    return areNames ? { index: end, rival: 0 } : header;
  }
  if (role === 'names' || next.followsGap || (last.isProse && (!next.isProse || length > usual))) return { index: end };
  if (usual === 1 && (length > 1 || /^#(?!\s+of\s).*\s/.test(last.cells[0]) || last.cells[0] === '#')) {
    return { index: end };
  }
  return isLikeLast(last) && length === usual ? header : { index: end, rival: end - 1 };
}

/** Whether rows are a table of their own, rather than facts about the one that follows. */
function isTable(block: SampleRow[], nextWidth: number, nextLength: number): boolean {
  if (block.length < 2 || roleOf(block, 0) !== 'names' || statesFact(block[0])) return false;
  if (block.length <= 3 && block[0].width <= nextWidth / 2) return false;
  const body = block.slice(1);
  if (body.every(({ cells }) => isValue(cells[0]))) return true;
  return body.every(statesFact) && (block[0].width > 2 || body.length > Math.max(3, nextLength));
}

/** Looks for a blank row after which the real table starts. */
function passPreamble(rows: SampleRow[], start: number): Finding {
  let found: Finding = { index: start };
  for (let index = start + 1; index < Math.min(rows.length, start + PREAMBLE_ROWS); index++) {
    const row = rows[index];
    const previous = rows[index - 1];
    const followsGap = row.followsGap || (previous.filled === 1 && previous.followsGap);
    const block = rows.slice(found.index, index).filter(({ filled }) => filled > 1);
    if (!followsGap || row.filled < 2 || !block.length) continue;
    const widest = Math.max(...block.map(({ width, isProse }) => (isProse && !row.isProse ? 2 : width)));
    const role = roleOf(rows, index);
    if (row.width < widest || role === 'record') continue;

    const [first] = block;
    const rival = rows.indexOf(first);
    const isFacts = block.some(hasLabel) || statesFact(first);
    const endsLabels = block.every(hasLabel) && !hasLabel(row);
    const isOwnTable = isTable(block, row.width, rows.length - index);
    if (row.width === widest) {
      // Of equal width, the rows above are most likely the start of the same table.
      if (row.cells.some(isValue) || row.source === first.source || sharesCode(rows, index)) continue;
      const hasCode = widest === 2 && /^\d{5,}$/.test(first.cells[1]);
      const isLabelled = hasLabel(first) || hasCode || (statesFact(first) && roleOf(rows, rival) !== 'names');
      if (role !== 'names') {
        // Only the rows above can show that they are facts. A year or a date may well name a column of words.
        if (widest > 2 || index === rows.length - 1) continue;
        if (endsLabels) found = { index };
        else if (hasCode) found = { index, rival };
      } else if (!hasLabel(first) && isYear(first.cells[1]) && (isLabelled || hasUsualName(row))) {
        // `Year,2024` may be a fact, but in `name,2024` the year names a column.
        if (hasUsualName(row) || !isWrittenAsNames(first)) found = { index, rival };
      } else if (isLabelled || (block.length === 1 && first.isProse && !row.isProse)) found = { index };
      else if (widest === 2 && block.length > 1 && isValue(rows[index + 1].cells[0])) {
        if (!block.some(({ cells }) => isValue(cells[0]))) found = { index, rival };
      }
    } else if (role === 'names') {
      found = isOwnTable ? { index, rival } : { index, rival: found.rival };
    } else if (endsLabels) {
      found = { index };
    } else if (!isOwnTable && !rows[index + 1]?.followsGap && !row.isProse) {
      const isPadded = first.cells.length >= row.width;
      const isLast = index === rows.length - 1;
      if (isFacts && (!isLast || roleOf(rows, rival) !== 'names')) found = { index };
      else if (!isLast && !isPadded) {
        const arePairs = widest === 2 && row.filled >= 4 && block.length <= PAIRS_OF_WORDS;
        found = block.length === 1 || arePairs ? { index } : { index, rival };
      }
    }
  }
  return found;
}

/** Passes the rows that are much narrower than the table, unless one of them is its header. */
function passTitles(rows: SampleRow[], start: number): Finding {
  const table = rows.slice(start);
  const usual = commonest(table.filter(({ filled }) => filled > 1).map(({ width }) => width));
  if (!usual) return { index: start };

  const isTitle = (row: SampleRow, index: number): boolean => {
    const next = rows.at(index + 1);
    if (row.filled === 1 && row.width < usual) return true;
    if (!next) return false;
    if (/^#+ (?!of )/.test(row.cells[0]) && index > start) return roleOf(rows, index + 1) !== 'record';
    // A sentence is known only beside rows that put no space after their separators.
    const nextSplit = rows.find((other, at) => at > index && other.filled > 1);
    if (!row.isProse || !nextSplit || nextSplit.isProse) return false;
    const role = roleOf(rows, index + 1);
    return role !== 'record' && (row.width < usual || next.filled === 1 || next.followsGap || role === 'names');
  };
  const isNarrow = (row: SampleRow, index: number): boolean => {
    const isShort = row.filled <= usual / 2 || row.cells.length < usual || hasLabel(row);
    if (isShort && row.width < usual) return true;
    const next = rows.at(index + 1);
    if (!next) return false;
    if (row.width < usual && next.followsGap && (row.filled < next.filled || next.filled === 1)) return true;
    if (row.filled >= Math.min(usual, next.filled)) return false;
    return row.filled <= usual / 2 && roleOf(rows, index + 1) === 'names';
  };
  const index = rows.findIndex((row, at) => at >= start && !isTitle(row, at) && !isNarrow(row, at));
  if (index <= start) return { index: start };
  const role = roleOf(rows, index);
  if (
    role === 'names' &&
    rows[index].cells.filter(isValue).every((cell) => isYear(cell) || !Number.isFinite(Number(cell)))
  ) {
    const block = rows.slice(start, index).filter(({ filled }) => filled > 1);
    return isTable(block, usual, rows.length - index) ? { index, rival: rows.indexOf(block[0]) } : { index };
  }

  // Nothing shows that the first full row holds names, so the narrow rows just above it may start the table.
  let first = index;
  const isAttached = (at: number): boolean => role === 'record' || !rows[at].followsGap || !!rows[at + 1]?.followsGap;
  while (first > start && isAttached(first) && !isTitle(rows[first - 1], first - 1)) first--;
  if (first === index) return { index };
  if (role === 'record')
    return rows[first + 1].followsGap && !rows[index + 1]?.followsGap ? { index } : { index: first };
  if (statesFact(rows[first]) && roleOf(rows, first) !== 'names') return { index };
  // Names with gaps between them may be those of groups of columns.
  return rows[first].filled < rows[first].width ? { index, rival: first } : { index: first };
}

/** A passed row that may be a header with too few names, so that the row at `index` is the first record. */
function findShortHeader(rows: SampleRow[], index: number): number | undefined {
  const row = rows[index];
  const above = rows[index - 1];
  if (!above || isComment(above) || statesFact(above) || above.filled < above.width) return;
  // A lone cell with no separator after it is a title.
  if (above.cells.length < 2 || (above.isProse && !row.isProse)) return;
  const areNames = roleOf(rows, index) === 'names';
  const isMostlyFilled = above.filled > 1 && above.filled > row.width / 2;
  const startsBlock = index === 1 || above.followsGap || rows[index - 2].filled === 1 || isComment(rows[index - 2]);
  if (isMostlyFilled && startsBlock && !row.followsGap && !hasUsualName(row)) return index - 1;
  if (above.filled > 1 && !areNames && sharesCode(rows, index)) return index - 1;
  if (!isWrittenAsNames(above) || hasUsualName(row)) return;
  if (hasUsualName(above)) return areNames && row.cells.some(isValue) ? undefined : index - 1;
  // The names of a header are written in one way, which `Ann,Oslo,x` is not.
  const isEven = isWrittenAsNames(row) || !row.cells.some((cell) => /^\p{Ll}/u.test(cell));
  return areNames || (isEven && above.filled === 1) ? undefined : index - 1;
}

/** `rows` must not be empty. */
export function findHeader(rows: SampleRow[]): Header {
  const afterComments = passComments(rows);
  let found: Finding = afterComments;
  if (!afterComments.isHeader) {
    const afterPreamble = passPreamble(rows, afterComments.index);
    const { index, rival } = passTitles(rows, afterPreamble.index);
    found = { index, rival: rival ?? afterPreamble.rival ?? afterComments.rival };
  }
  // A header with nothing below it may be a footnote, when the rows above it are as wide or it holds a value.
  if (found.index === rows.length - 1) {
    const last = rows[found.index];
    const width = last.cells.some(isValue) ? 2 : last.width;
    const rival = rows.findIndex((row) => !isComment(row) && row.filled > 1 && row.width >= width);
    if (rival >= 0 && rival < found.index) found.rival ??= rival;
  }
  const role = roleOf(rows, found.index);
  if (role !== 'record') found.rival ??= findShortHeader(rows, found.index);
  return { index: found.index, rival: found.rival, role };
}
