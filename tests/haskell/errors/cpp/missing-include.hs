{-# LANGUAGE CPP #-}
-- The included file does not exist.
#include "missing.h"
main = print 1
