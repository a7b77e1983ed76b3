/** The commands that give a network addresses and route over it. */
package org.horogrid.cli.networks;
