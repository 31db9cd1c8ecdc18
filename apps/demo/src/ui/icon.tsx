const ICONS = {
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  close: "M4 4l8 8M12 4l-8 8",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  previous: "M10 3L5 8l5 5",
  next: "M6 3l5 5-5 5",
  undo: "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
  code: "M5 4L1.5 8 5 12M11 4l3.5 4-3.5 4M9 3L7 13",
  link: "M6 10l4-4M7.5 4l1-1a3.2 3.2 0 014.5 4.5l-1 1M8.5 12l-1 1A3.2 3.2 0 013 8.5l1-1",
  theme: "M13.5 9.5A6 6 0 116.5 2.5a5 5 0 007 7z",
  download: "M8 2v8.5M4.5 7L8 10.5 11.5 7M2.5 13.5h11",
  upload: "M8 10.5V2M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11",
  pen: "M2.5 13.5l1-3.5L11 2.5 13.5 5 6 12.5zM9.5 4L12 6.5",
  columns: "M2 3h12v10H2zM8 3v10",
};

type IconName = keyof typeof ICONS;

/** A small line drawing in the colour of the text. */
export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

/** A button that shows only an icon. Without `onClick` it is disabled. */
export const IconButton = ({ icon, label, onClick }: { icon: IconName; label: string; onClick?: () => void }) => (
  <button type="button" class="quiet square" title={label} aria-label={label} disabled={!onClick} onClick={onClick}>
    <Icon name={icon} />
  </button>
);
