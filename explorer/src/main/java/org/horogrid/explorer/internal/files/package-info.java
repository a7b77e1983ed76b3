/** The files that the page opens and saves. */
package org.horogrid.explorer.internal.files;
