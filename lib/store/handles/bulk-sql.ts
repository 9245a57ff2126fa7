// A plain insert or update first copies each page that it touches to a journal, so that it can be
// undone alone. That triples the cost of a load, and is never needed: a change fails as a whole.

export const INSERT = "insert or fail into";
export const UPDATE = "update or fail";
