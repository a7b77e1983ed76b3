/** The commands that ask about tiles and tilings, and what they print. */
package org.horogrid.cli.plane;
