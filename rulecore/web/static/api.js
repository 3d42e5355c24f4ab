// The only place that talks to the server.

const token = document.querySelector("meta[name=token]").content;

export class Refusal extends Error {
  constructor(status, body) {
    super(body.problems[0].message);
    Object.assign(this, { status, problems: body.problems, isShared: body.is_shared });
  }
}

export async function request(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Refusal(response.status, await response.json());
  return response;
}

export async function ask(name, query = {}) {
  return (await request(`/api/${name}?${new URLSearchParams(query)}`)).json();
}

export async function send(name, body) {
  const headers = { "content-type": "application/json", "x-rulecore-token": token };
  const options = { method: "POST", headers, body: JSON.stringify(body) };
  return (await request(`/change/${name}`, options)).json();
}

export async function upload(file) {
  const options = { method: "POST", headers: { "x-rulecore-token": token }, body: file };
  return (await request(`/upload?${new URLSearchParams({ name: file.name })}`, options)).json();
}

export const isThisRun = (answer) => token.startsWith(answer.run);
