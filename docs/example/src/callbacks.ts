type Reply = [error: Error] | [error: null, body: string];
declare function save(done: (...reply: Reply) => void): void;
declare function onScroll(listener: (top: number) => void): void;

save((error) => console.log(error ?? "saved"));

onScroll((top: number, left: number) => console.log(top + left));

export const version = "10.10.10".split(".").map(parseInt);

type ErrorRequestHandler = (err: Error, req: Request, res: { send(text: string): void }, next: () => void) => void;

export const explain: ErrorRequestHandler = (error, _request, response) => response.send(error.message);
