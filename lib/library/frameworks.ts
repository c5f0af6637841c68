// Facts about libraries that are in no type. tests/package/libraries.test.ts checks each row against the real package.
import ts from "typescript";

interface Fact {
  /** The documentation that states it. */
  readonly source: string;
}

/** A function that notices when it is used as an iteratee, and then ignores the index and the collection. */
export interface GuardedIteratees extends Fact {
  /** The interface that declares them. */
  readonly owner: string;
  /** The guard works only if it gets this many arguments. */
  readonly passed: number;
  readonly names: readonly string[];
}

/** The functions that can be handed to `map` or `reduce` in spite of their optional parameters. */
export const GUARDED_ITERATEES: readonly GuardedIteratees[] = [
  {
    source: "https://lodash.com/docs/#map",
    owner: "LoDashStatic",
    passed: 3,
    // The documentation also lists `fill`, which fills with the index all the same.
    names:
      `ary chunk drop dropRight every invert parseInt random range rangeRight repeat sampleSize slice some sortBy
      split take takeRight template trim trimEnd trimStart words`.split(/\s+/),
  },
  { source: "https://lodash.com/docs/#map", owner: "Curry", passed: 3, names: ["curry"] },
  { source: "https://lodash.com/docs/#map", owner: "CurryRight", passed: 3, names: ["curryRight"] },
  {
    source: "https://lodash.com/docs/#reduce",
    owner: "LoDashStatic",
    passed: 4,
    names: ["assign", "defaults", "defaultsDeep", "includes", "merge", "orderBy", "sortBy"],
  },
  { source: "createAssigner in lodash.js", owner: "LoDashStatic", passed: 4, names: ["assignIn", "extend"] },
];

/** A function that passes its callback fewer arguments than its typings say. */
export interface SparingCaller extends Fact {
  readonly owners: readonly string[];
  readonly names: readonly string[];
  readonly passed: number;
}

/** The functions whose typings promise a callback too much. */
export const SPARING_CALLERS: readonly SparingCaller[] = [
  {
    source: "https://lodash.com/docs/#sortBy",
    owners: ["LoDashStatic", "Collection", "CollectionChain", "Object", "ObjectChain"],
    names: ["sortBy", "orderBy"],
    passed: 1,
  },
];

/** A call whose result does with its arguments what the function in its first argument does. */
export interface Wrapper extends Fact {
  readonly name: string;
  /** "result": it is what that function returns. */
  readonly gives: "function" | "result";
  /** Whether its type shows the same parameters. */
  readonly keepsType: boolean;
}

/** The calls through which a function is followed. */
export const WRAPPERS: readonly Wrapper[] = [
  {
    source: "https://react.dev/reference/react/useCallback",
    name: "useCallback",
    gives: "function",
    keepsType: true,
  },
  { source: "https://react.dev/reference/react/memo", name: "memo", gives: "function", keepsType: false },
  {
    source: "https://react.dev/reference/react/forwardRef",
    name: "forwardRef",
    gives: "function",
    keepsType: false,
  },
  { source: "https://react.dev/reference/react/useMemo", name: "useMemo", gives: "result", keepsType: true },
];

/** An API that reads a function's `length`. One of `callees` and `types` may be left out in a user's row. */
export interface LengthApi extends Partial<Fact> {
  readonly kind: "errorHandler" | "done" | "forwardRef" | "custom";
  /** The names of the functions or methods that it is handed to. */
  readonly callees?: readonly string[] | undefined;
  /** The names of the type that is expected there or, for "done", of that type's parameter. */
  readonly types?: readonly string[] | undefined;
  readonly lengths: readonly number[];
}

const TESTS_AND_HOOKS = ["it", "test", "beforeEach", "afterEach"];

/** The APIs that `valid-callback-length` knows without being told. */
export const LENGTH_APIS: readonly LengthApi[] = [
  {
    source: "https://expressjs.com/en/guide/error-handling.html",
    kind: "errorHandler",
    callees: ["use", "all", "get", "post", "put", "patch", "delete"],
    types: ["ErrorRequestHandler"],
    lengths: [4],
  },
  {
    source: "https://jestjs.io/docs/asynchronous#callbacks",
    kind: "done",
    callees: [...TESTS_AND_HOOKS, "fit", "beforeAll", "afterAll"],
    types: ["DoneCallback", "DoneFn", "DoneFn_2"],
    lengths: [0],
  },
  {
    source: "https://mochajs.org/#asynchronous-code",
    kind: "done",
    callees: [
      ...TESTS_AND_HOOKS,
      "specify",
      "before",
      "after",
      "setup",
      "teardown",
      "suiteSetup",
      "suiteTeardown",
    ],
    types: ["Done"],
    lengths: [0],
  },
  {
    source: "https://jasmine.github.io/tutorials/async",
    kind: "done",
    callees: ["it", "fit", "beforeEach", "afterEach", "beforeAll", "afterAll"],
    types: ["DoneFn"],
    lengths: [0],
  },
  {
    source: "https://react.dev/reference/react/forwardRef#render-function",
    kind: "forwardRef",
    callees: ["forwardRef"],
    types: ["ForwardRefRenderFunction"],
    lengths: [0, 2],
  },
];

/** The types of a test runner's `done`, which takes any argument for a failure. */
export const DONE_TYPES = LENGTH_APIS.flatMap(({ kind, types = [] }) => (kind === "done" ? types : []));

/** The interface and the name of a method that a library declares. A call signature goes by the name of its interface. */
export function methodOf({ declaration }: ts.Signature): { owner: string; name: string } | undefined {
  if (!declaration || !ts.isInterfaceDeclaration(declaration.parent)) {
    return undefined;
  }
  const owner = declaration.parent.name.text;
  return {
    owner,
    name: ts.isMethodSignature(declaration)
      ? declaration.name.getText()
      : owner.replace(/^./, (first) => first.toLowerCase()),
  };
}
