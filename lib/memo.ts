/** Caches `compute` by its first argument, for as long as that argument lives. */
export function memoize<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    const cached = cache.get(key);
    if (cached !== undefined || cache.has(key)) {
      return cached as Value;
    }
    const value = compute(key, ...rest);
    cache.set(key, value);
    return value;
  };
}

/**
 * Caches `compute` by its first two arguments. Nodes and symbols outlive a program when their file is
 * unchanged, so anything typed that is known about them must be cached with the checker or the pass.
 */
export function memoizeWithin<Scope extends object, Key extends object, Rest extends unknown[], Value>(
  compute: (scope: Scope, key: Key, ...rest: Rest) => Value,
): (scope: Scope, key: Key, ...rest: Rest) => Value {
  // The scope holds its keys anyway, and a large WeakMap slows every collection of garbage.
  const cacheOf = memoize<Scope, [], Map<Key, Value>>(() => new Map());
  return (scope, key, ...rest) => {
    const cache = cacheOf(scope);
    const cached = cache.get(key);
    if (cached !== undefined || cache.has(key)) {
      return cached as Value;
    }
    const value = compute(scope, key, ...rest);
    cache.set(key, value);
    return value;
  };
}
