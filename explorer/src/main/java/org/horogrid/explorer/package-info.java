/** The explorer's server, which a program starts, gives a file and closes. */
package org.horogrid.explorer;
