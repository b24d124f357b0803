/** HTTP without the subject matter: the guard, routing, JSON and errors. */
@NullMarked
package org.venation.ui.web.internal.http;

import org.jspecify.annotations.NullMarked;
