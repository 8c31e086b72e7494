-- A contest entry: Dinic's maximum flow on mutable arrays in IO, with a minimum cut and a matching.
{-# LANGUAGE BlockArguments, FlexibleContexts, LambdaCase, MultiWayIf, NamedFieldPuns #-}
{-# LANGUAGE NumericUnderscores, Strict, TypeApplications #-}
module Main (main) where

import Control.Monad
import Control.Monad.Fix (fix)
import Data.Array.IO
import Data.Array.Unboxed (UArray, assocs, (!))
import Data.IORef
import Data.Sequence (ViewL (..), viewl, (|>))
import qualified Data.Sequence as Q
import System.IO

data Net = Net
  { order :: Int
  , used :: IORef Int
  , first, link, target, room :: IOUArray Int Int
  }

inf :: Int
inf = 1_000_000_007

newNet :: Int -> Int -> IO Net
newNet n m = Net n <$> newIORef 0 <*> newArray (0, n - 1) (-1) <*> edges <*> edges <*> edges
 where
  edges = newArray_ (0, 2 * m - 1)

addEdge :: Net -> Int -> Int -> Int -> IO ()
addEdge Net{used, first, link, target, room} u v c =
  forM_ [(u, v, c), (v, u, 0)] \(a, b, k) -> do
    e <- atomicModifyIORef' used \i -> (i + 1, i)
    readArray first a >>= writeArray link e
    writeArray first a e
    writeArray target e b
    writeArray room e k

edgesOf :: Net -> Int -> IO [Int]
edgesOf net v = readArray (first net) v >>= fix \loop -> \case
  -1 -> pure []
  e -> (e :) <$> (loop =<< readArray (link net) e)

levels :: Net -> Int -> IO (UArray Int Int)
levels net@Net{order, target, room} s = do
  dist <- newArray @IOUArray (0, order - 1) (-1)
  writeArray dist s 0
  flip fix (Q.singleton s) \loop queue -> case viewl queue of
    EmptyL -> pure ()
    v :< rest -> do
      d <- readArray dist v
      es <- edgesOf net v
      loop =<< foldM
        do \q e -> do
             w <- readArray target e
             open <- (&&) <$> ((> 0) <$> readArray room e) <*> ((< 0) <$> readArray dist w)
             if open then (q |> w) <$ writeArray dist w (d + 1) else pure q
        do rest
        do es
  freeze dist

maxFlow :: Net -> Int -> Int -> IO Int
maxFlow net@Net{first, link, target, room} s t = phase 0
 where
  phase flow = do
    level <- levels net s
    if level ! t < 0
      then pure flow
      else do
        cursor <- mapArray id first
        let push v limit
              | v == t = pure limit
              | otherwise = do
                  e <- readArray cursor v
                  if e < 0 then pure 0 else do
                    w <- readArray target e
                    c <- readArray room e
                    got <- if c > 0 && level ! w == level ! v + 1 then push w (min limit c) else pure 0
                    if | got > 0 -> do
                           writeArray room e (c - got)
                           let back = if even e then e + 1 else e - 1
                           writeArray room back . (+ got) =<< readArray room back
                           pure got
                       | otherwise -> do
                           writeArray cursor v =<< readArray link e
                           push v limit
            drain acc = push s inf >>= \case 0 -> pure acc; f -> drain (acc + f)
        phase =<< drain flow

ints :: IO [Int]
ints = map (read @Int) . words <$> getLine

main :: IO ()
main = do
  hSetBuffering stdout (BlockBuffering Nothing)
  cases <- readLn
  forM_ [1 .. cases :: Int] \number -> do
    [n, m] <- ints
    es <- replicateM m do [u, v, c] <- ints; pure (u - 1, v - 1, c)
    net <- newNet n m
    forM_ es \(u, v, c) -> addEdge net u v c
    flow <- maxFlow net 0 (n - 1)
    side <- levels net 0
    putStrLn $ "Case #" ++ show number ++ ": " ++ show flow
    putStrLn $ "  near side: " ++ unwords [show (v + 1) | (v, d) <- assocs side, d >= 0]
    putStrLn $ "  cut: " ++ show [(u + 1, v + 1) | (u, v, _) <- es, side ! u >= 0, side ! v < 0]
    left <- getAssocs (room net)
    putStrLn $ "  flows: " ++ show [f | (e, f) <- left, odd e]
  -- Dominoes on the board that follows: a matching between its black and white squares.
  board <- lines <$> getContents
  let (h, w) = (length board, length (head board))
      open = [(y, x) | (y, row) <- zip [0 ..] board, (x, '.') <- zip [0 ..] row]
      ident = index ((0, 0), (h - 1, w - 1))
  net <- newNet (h * w + 2) (5 * h * w)
  forM_ open \p@(y, x) ->
    if odd (y + x) then addEdge net (ident p) (h * w + 1) 1 else do
      addEdge net (h * w) (ident p) 1
      sequence_ [addEdge net (ident p) (ident q) 1 | q <- [(y-1,x), (y+1,x), (y,x-1), (y,x+1)], q `elem` open]
  print =<< maxFlow net (h * w) (h * w + 1)
  hFlush stdout
