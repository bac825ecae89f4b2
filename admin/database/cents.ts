// Amounts that are stored as whole hundredths. People see and type whole units, and the app's own values are cents.
import { plainDecimal, trimmed } from "../../components/dashboard/internal.js";
import type { Column } from "./catalogue.js";
import type { StoredForm } from "./stored-forms.js";

const PLACES = 2;

export const CENTS: StoredForm = {
  kind: "decimal",
  places: PLACES,
  read: (stored) => plainDecimal(`${stored}e-${PLACES}`) ?? stored,
  write: (value) => value.toString(),
};

/** A number that a person typed, in the unit of its column. One that is finer than that unit keeps a fraction. */
export function inStoredUnit(typed: string, { form }: Column): string {
  return form?.places ? trimmed(plainDecimal(`${typed}e${form.places}`) ?? typed) : typed;
}
