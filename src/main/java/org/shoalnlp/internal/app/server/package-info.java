/** The HTTP server: its routes, its limits and its page. */
@NullMarked
package org.shoalnlp.internal.app.server;

import org.jspecify.annotations.NullMarked;
