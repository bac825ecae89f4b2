import type {
  AnnotatedStoryFn,
  Args,
  ComponentAnnotations,
  StoryAnnotations,
  WebRenderer,
} from "storybook/internal/types";
import type { Content } from "../../core/index.js";

/** Storybook's HTML renderer, with stories that return content. */
interface KitRenderer extends WebRenderer {
  component: AnnotatedStoryFn<KitRenderer> | ((props: never) => Content);
  storyResult: Content | HTMLElement;
}

/** The same for decorators, whose `story()` serves as text, as a DOM node and as content. */
interface DecoratedRenderer extends KitRenderer {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- No other type is all three, and can be narrowed too.
  storyResult: any;
}

type Renders<A> = Pick<ComponentAnnotations<KitRenderer, A>, "render">;

/** The default export of a stories file. */
export type Meta<A = Args> = Renders<A> & ComponentAnnotations<DecoratedRenderer, A>;

/** A story, whose `render` returns an element or any other content. */
export type Story<A = Args> = Renders<A> & StoryAnnotations<DecoratedRenderer, A>;
