// The tests that need a database. PGlite takes seconds to start, and Jest shares nothing between files.
import "./testing/suites/importing.js";
import "./testing/suites/matching.js";
import "./testing/suites/balancing.js";
import "./testing/suites/simulating.js";
import "./testing/suites/listing.js";
import "./testing/suites/upgrading.js";
