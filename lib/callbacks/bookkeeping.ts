// What a parameter is for, judged by its name.

const set = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const INDEX_WORDS = "index idx ix ind i j k nth key position pos ordinal rank seq sequence";

/** `given`: the last word of a caller's name for the argument. `wanted`: any word by which a callback asks for it. */
const ROLES = [
  {
    given: set("index idx i k"),
    wanted: set(INDEX_WORDS),
  },
  { given: set("offset position pos"), wanted: set(`${INDEX_WORDS} offset at start cursor`) },
  {
    given: set("key"),
    wanted: set("key k name id prop property field attr attribute header label path index idx i"),
  },
  {
    given: set("array arr list collection obj map set parent"),
    wanted: set(
      "array arr a list collection obj object map set parent all items values elements source self siblings xs owner container",
    ),
  },
  {
    given: set("previous prev old"),
    wanted: set(
      "previous prev old last prior before acc accumulator accumulated memo total sum current existing collected list values",
    ),
  },
  // `Set.prototype.forEach` passes the value again in place of a key.
  { given: set("value2"), wanted: set("value2 key k again same") },
];

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

function roleOf(name: string): (typeof ROLES)[number] | undefined {
  const words = wordsOf(name);
  // `previousValue` is named by its first word, and `rowIndex` by its last.
  const word = ["value", "val", "result"].includes(words.at(-1) ?? "") ? words[0] : words.at(-1);
  return ROLES.find(({ given }) => given.has(word ?? ""));
}

/** Whether a caller's parameter is an index, a key, the collection or a previous value. */
export function isBookkeeping(name: string): boolean {
  return roleOf(name) !== undefined;
}

/** Whether a parameter called `own` asks for the argument that the caller calls `given`. */
export function asksFor(own: string, given: string): boolean {
  const words = wordsOf(own);
  const wanted = roleOf(given)?.wanted;
  return words.join() === wordsOf(given).join() || words.some((word) => wanted?.has(word));
}
