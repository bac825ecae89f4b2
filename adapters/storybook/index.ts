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
  component: AnnotatedStoryFn<KitRenderer>;
  storyResult: Content | HTMLElement;
}

/** The default export of a stories file. */
export type Meta<A = Args> = ComponentAnnotations<KitRenderer, A>;

/** A story, whose `render` returns an element or any other content. */
export type Story<A = Args> = StoryAnnotations<KitRenderer, A>;
