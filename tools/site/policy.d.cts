export function officeJsUrl(china: boolean): string;
export function contentPolicy(officeJs?: string): string;
