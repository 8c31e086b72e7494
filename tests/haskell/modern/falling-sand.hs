-- A puzzle solution: sand falls into a cave that is held in an unboxed mutable array.
{-# LANGUAGE FlexibleContexts, ScopedTypeVariables, BinaryLiterals, RankNTypes #-}
import Control.Monad
import Control.Monad.ST
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Maybe
import Data.Array.ST
import Data.Array.Unboxed
import Data.Bits
import Data.Char (isDigit)
import Data.Foldable (asum)
import Data.Function (on)
import Data.List (groupBy)
import Data.STRef
import Data.Word (Word8)

type P = (Int, Int)

air, rock, sand, wet :: Word8
air  = 0b000
rock = 0b001
sand = 0b010
wet  = 0b100

source :: P
source = (0, 500)

numbers :: String -> [Int]
numbers = map read . filter (all isDigit) . groupBy ((==) `on` isDigit)

segments :: [Int] -> [P]
segments (x:y:rest@(x':y':_)) = range ((min y y', min x x'), (max y y', max x x')) ++ segments rest
segments _ = []

cave :: Bool -> [P] -> UArray P Word8
cave withFloor rocks = accumArray (.|.) air ((0, left), (depth, right)) [(p, rock) | p <- rocks ++ ground]
  where
    depth  = maximum (map fst rocks) + 2
    left   = 500 - depth - 1
    right  = 500 + depth + 1
    ground = guard withFloor >> [(depth, x) | x <- [left .. right]]

below :: P -> [P]
below (y, x) = [(y + 1, x), (y + 1, x - 1), (y + 1, x + 1)]

-- One grain at a time, until one falls out or the source is blocked.
pour :: UArray P Word8 -> (Int, UArray P Word8)
pour start = runST $ do
    grid  <- thaw start
    count <- newSTRef 0
    _     <- runMaybeT . forever $ do
      free grid source
      p <- fall grid source
      lift $ writeArray grid p sand >> modifySTRef' count (+ 1)
    liftM2 (,) (readSTRef count) (freeze grid)
  where
    free :: STUArray s P Word8 -> P -> MaybeT (ST s) P
    free grid p = do
      c <- lift (readArray grid p)
      guard (c .&. (rock .|. sand) == 0)
      return p

    fall grid p = do
      lift (writeArray grid p wet)
      (_, (bottom, _)) <- lift (getBounds grid)
      when (fst p == bottom) mzero
      next <- lift . runMaybeT . asum $ map (free grid) (below p)
      maybe (return p) (fall grid) next

-- With a floor, the heap is just everything that can be reached.
flood :: UArray P Word8 -> UArray P Bool
flood grid = runSTUArray search
  where
    search :: forall s. ST s (STUArray s P Bool)
    search = do
      seen <- newArray (bounds grid) False
      let visit :: P -> ST s ()
          visit p = do
            done <- readArray seen p
            unless (done || grid ! p == rock) $ do
              writeArray seen p True
              mapM_ visit (below p)
      visit source
      return seen

withCounter :: (forall s. STRef s Int -> ST s ()) -> Int
withCounter body = runST (newSTRef 0 >>= \r -> body r >> readSTRef r)

render :: (IArray a e) => (e -> Char) -> a P e -> String
render glyph a = unlines [[glyph (a ! (y, x)) | x <- [x0 .. x1]] | y <- [y0 .. y1]]
  where ((y0, x0), (y1, x1)) = bounds a

tile :: Word8 -> Char
tile c | testBit c 0 = '#'
       | testBit c 1 = 'o'
       | testBit c 2 = '~'
       | otherwise   = '.'

main :: IO ()
main = do
  rocks <- concatMap (segments . numbers) . lines <$> getContents
  let (n1, g1) = pour (cave False rocks)
      (n2, g2) = pour (cave True rocks)
      reached  = flood (cave True rocks)
  putStr (render tile g1)
  print n1
  putStr (render tile g2)
  print n2
  print $ withCounter $ \r -> forM_ (elems reached) $ \b -> when b (modifySTRef r succ)
  print (amap (== sand) g2 == reached)
  print (ixmap (498, 502) ((,) 3) g2)
