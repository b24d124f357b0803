/** @import { Note } from "./types.js" */

/** A request that the server refused, or that did not reach it. */
export class ApiError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 if there was no answer
   * @param {Note[]} notes
   */
  constructor(message, status, notes = []) {
    super(message);
    this.status = status;
    this.notes = notes;
  }
}

/**
 * @param {string} method
 * @param {string} route what follows /api/
 * @param {Record<string, string | number>} query
 * @param {object} [body] a file, or an object to send as JSON
 */
async function request(method, route, query, body) {
  const search = new URLSearchParams(
    Object.entries(query).map(([key, value]) => [key, `${value}`]),
  );
  let response;
  try {
    response = await fetch(`/api/${route}?${search}`, {
      method,
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
  } catch {
    throw new ApiError("The server does not answer. Is `venation serve` still running?", 0);
  }
  if (!response.ok) {
    const answer = await response.json().catch(() => ({ error: response.statusText }));
    throw new ApiError(answer.error, response.status, answer.notes);
  }
  return response;
}

/** The JSON API. Each call gives the answer's JSON or throws an {@link ApiError}. */
export const api = {
  /** @type {(route: string, query?: Record<string, string | number>) => Promise<any>} */
  get: async (route, query = {}) => (await request("GET", route, query)).json(),

  /** @type {(route: string, body?: object, query?: Record<string, string | number>) => Promise<any>} */
  post: async (route, body, query = {}) => (await request("POST", route, query, body)).json(),

  /** @type {(route: string, body: object) => Promise<any>} */
  put: async (route, body) => (await request("PUT", route, {}, body)).json(),

  /** @type {(route: string, query?: Record<string, string | number>) => Promise<any>} */
  delete: async (route, query = {}) => (await request("DELETE", route, query)).json(),

  /**
   * Has the browser save an answer as a file, and gives its name.
   * @type {(method: string, route: string, query: Record<string, string>, body?: object) => Promise<string>}
   */
  async download(method, route, query, body) {
    const response = await request(method, route, query, body);
    const link = document.createElement("a");
    link.download = decodeURIComponent(
      response.headers.get("Content-Disposition")?.split("''")[1] ?? "",
    );
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    return link.download;
  },
};
