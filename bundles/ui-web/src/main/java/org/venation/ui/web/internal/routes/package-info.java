/** The routes of docs/web-api.md, a class for each group, and the JSON that they answer with. */
@NullMarked
package org.venation.ui.web.internal.routes;

import org.jspecify.annotations.NullMarked;
