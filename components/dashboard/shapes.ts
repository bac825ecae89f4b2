const MAX_KEPT = 200;

/** Gives a function that makes what a key stands for only once. It starts afresh when full, so that it cannot grow. */
export function boundedCache(): <Made>(key: string, make: () => Made) => Made {
  const kept = new Map<string, unknown>();
  return <Made>(key: string, make: () => Made) => {
    if (!kept.has(key) && kept.size >= MAX_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, make());
    return kept.get(key) as Made;
  };
}

/**
 * Keeps what is made for each shape, such as the template for a table's rows. The shape is all that `make` is given,
 * so nothing of one render can reach another.
 */
export function byShape<Shape, Made>(make: (shape: Shape) => Made): (shape: Shape) => Made {
  const once = boundedCache();
  return (shape) => {
    const key = JSON.stringify(shape);
    return once(key, () => make(JSON.parse(key) as Shape));
  };
}
