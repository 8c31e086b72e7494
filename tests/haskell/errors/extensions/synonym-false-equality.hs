{-# LANGUAGE GADTs, PatternSynonyms #-}
-- The signature promises an equality that the pattern does not prove.
pattern Number :: () => (a ~ Int) => Maybe a
pattern Number <- Just _

main = return ()
