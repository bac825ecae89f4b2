const MAX_SHAPES = 200;

/**
 * Keeps what is made for each shape, such as the template for a table's rows. The shape is all that `make` is given,
 * so nothing of one render can reach another.
 */
export function byShape<Shape, Made>(make: (shape: Shape) => Made): (shape: Shape) => Made {
  const made = new Map<string, Made>();
  return (shape) => {
    const key = JSON.stringify(shape);
    if (!made.has(key) && made.size >= MAX_SHAPES) made.clear();
    if (!made.has(key)) made.set(key, make(JSON.parse(key) as Shape));
    return made.get(key) as Made;
  };
}
