/** The choice of spanning trees and of the lengths of their links. */
package org.horogrid.networks.internal.embedding;
