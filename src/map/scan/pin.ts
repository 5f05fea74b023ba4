/** A map pin with its tip at the context's origin. Its colours suit a scan, which is light in every theme. */
export function paintPin(context: CanvasRenderingContext2D, text: string, active: boolean): void {
  const outline = new Path2D('M0 0L-7 -10A9 9 0 1 1 7 -10z');
  context.strokeStyle = 'white';
  context.lineWidth = 2.5;
  context.stroke(outline);
  context.fillStyle = active ? '#c2410c' : '#1263c4';
  context.fill(outline);
  context.fillStyle = 'white';
  context.font = 'bold 11px system-ui, sans-serif';
  context.textAlign = 'center';
  context.fillText(text, 0, -12);
}
