/** Rules, patterns and the engines that run them. */
package org.horogrid.automata;
