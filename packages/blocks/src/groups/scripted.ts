/** Turns a stack of named blocks into tabs. It belongs only in a page that has their script. */
export const TABS_WORK = '@media screen { :root { --fencelight-tabs: flex; --fencelight-stacked: none } }';
