// The script of a document that uses htmx. It keeps the kit's promises where htmx takes the place of page loads.
import { frameOf, loadHead, loadTrailer, nameAssets } from "./assets.client.js";
import { correctAddress, decideOnError, noteEnd, noteSent } from "./forms.client.js";
import { keepIdsApart, noteFocus } from "./ids.client.js";
import { downloadInstead, leaveToBrowser } from "./leaving.client.js";
import { finishArrival, isOvertaken, noteNavigation, startArrival } from "./pages.client.js";
import { followRequests, standsForPage } from "./requests.client.js";

let restoreFocus: (() => void) | undefined;

keepIdsApart();

followRequests({
  ask(asking) {
    correctAddress(asking);
    nameAssets(asking);
    return !leaveToBrowser(asking);
  },
  send(asking) {
    noteSent(asking);
    noteNavigation(asking);
  },
  answer(answer) {
    const { asking, headers } = answer;
    if (isOvertaken(asking)) return void (answer.isShown = false);
    decideOnError(answer);
    downloadInstead(answer);
    if (!answer.isShown) return;
    const page = frameOf(answer.text);
    if (!page) void loadTrailer(answer);
    else if (standsForPage(asking)) startArrival({ page, headers }, asking.isReturn);
    else void loadHead(page, headers, false);
    restoreFocus = noteFocus();
  },
  end: noteEnd,
  settle() {
    restoreFocus?.();
    restoreFocus = undefined;
    finishArrival();
  },
});
