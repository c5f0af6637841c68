const Add = ({ onAdd }: { onAdd: () => void }) => <button onClick={onAdd} />;
const create = (title = "Untitled") => console.log(title.trim());
export const toolbar = <Add onAdd={create} />;

declare const place: [x: number] | [x: number, y: number];
declare function moveTo(x: number, y?: number): void;
moveTo(...place);
