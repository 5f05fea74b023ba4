import { css } from 'lit';

export const graphicIconStyles = css`
  .graphic-icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 30px;
    height: 24px;
    border-radius: 4px;
    color: var(--_muted);
  }

  .paper {
    background: light-dark(transparent, var(--_paper));
  }
`;
