/**
 * Small tools that every module may use and that know nothing of tilings: memory, threads and users' text. They ship in
 * the lowest jar, so that they need none of their own.
 */
package org.horogrid.internal;
