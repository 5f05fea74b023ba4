import { css } from 'lit';

/** A search box with an icon in it. Each pane gives it its own width. */
export const searchBoxStyles = css`
  .search {
    position: relative;
  }

  .search .icon {
    position: absolute;
    top: calc(50% - 8px);
    left: 8px;
    color: var(--_muted);
  }

  :is(.head, .filters) .search input[type='search'] {
    padding-left: 30px;
  }
`;
