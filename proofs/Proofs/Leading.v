(** The lemma leading-term. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Superregular SuperregularLemmas.
From Certify.Proofs Require Import Matchings SuperregularDegree.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section GroundField.
Variable K : fieldType.

(** * A sole heaviest matching gives the degree of a determinant *)

Lemma size_sum_le (I : finType) (P : pred I) (G : I -> {poly K}) d :
  (forall i, P i -> size (G i) <= d)%N -> (size (\sum_(i | P i) G i)%R <= d)%N.
Proof. by move=> h; apply: leq_trans (size_sum _ _ _) _; apply/bigmax_leqP. Qed.

Lemma size_det s (W : 'M[nat]_s) (M : 'M[{poly K}]_s) a : sole_heaviest W a ->
  (forall i j, size (M i j) = if (0 < W i j)%N then (W i j).+1 else 0%N) ->
  size (\det M) = (weight W a).+1.
Proof.
move=> [ma top] sizes.
have term (b : 'S_s) : size ((-1) ^+ b * \prod_i M i (b i)) =
    if matches W b then (weight W b).+1 else 0%N.
  rewrite size_Msign; case: ifPn => [/forallP mb|/forallPn[i /negPf zero]].
    apply: (big_ind2 (fun (p : {poly K}) w => size p = w.+1)) => [|p x r y hp hr|i _].
    - exact: size_poly1.
    - by rewrite size_mul -?size_poly_gt0 ?hp ?hr // addnS.
    by rewrite sizes mb.
  have /eqP M0 : M i (b i) == 0 by rewrite -size_poly_eq0 sizes zero.
  by rewrite (bigD1 i) //= M0 mul0r size_poly0.
rewrite /determinant (bigD1 a) //= size_addl term ma //= ltnS.
by apply: size_sum_le => b ba; rewrite term; case: ifP => // mb; apply: top.
Qed.

(** * Echelon form, by operations within blocks *)
Section Echelon.
Variables (s N : nat) (block : 'I_N -> nat) (home : 'I_s -> nat).
Implicit Types (B : 'M[K]_(s, N)) (p : 'I_s -> 'I_N).

(** Row j has its last non-zero entry at p j. *)
Definition ends_at B p := forall j, B j (p j) != 0 /\ forall C, B j C != 0 -> (C <= p j)%N.

(** Row j is zero outside the block [home j]. *)
Definition in_blocks B := forall j C, B j C != 0 -> block C = home j.

Lemma has_ends B : row_free B -> exists p, ends_at B p.
Proof.
move=> free; apply: (@fin_all_exists _ _ (fun j (c : 'I_N) =>
  B j c != 0 /\ forall C, B j C != 0 -> (C <= c)%N)) => j.
case: (pickP (fun C => B j C != 0)) => [C0 nz|zero].
  by case: (@arg_maxnP _ C0 (fun C => B j C != 0) val nz) => c; exists c.
case/row_freeP: free => X /matrixP/(_ j j)/eqP; rewrite !mxE eqxx big1 1?eq_sym ?oner_eq0 //.
by move=> C _; move/negbFE/eqP: (zero C) => ->; rewrite mul0r.
Qed.

Lemma subtract_row B j k c : j != k -> exists2 E, E \in unitmx &
  forall i C, (E *m B) i C = if i == j then B j C - c * B k C else B i C.
Proof.
move=> jk; pose E : 'M_s := c *: delta_mx j k; exists (1%:M - E) => [|i C].
  suff /mulmx1_unit[] : (1%:M - E) *m (1%:M + E) = 1%:M by [].
  rewrite mulmxBl mul1mx mulmxDr mulmx1 -scalemxAl -scalemxAr mul_delta_mx_0 1?eq_sym //.
  by rewrite !scaler0 addr0 addrK.
rewrite mulmxBl mul1mx !mxE (bigD1 k) //= big1 => [|l /negPf lk].
  by rewrite !mxE eqxx andbT addr0; case: eqP => [->|_]; rewrite ?mulr1 ?mulr0 ?mul0r ?subr0.
by rewrite !mxE lk andbF mulr0 mul0r.
Qed.

(** Two rows that end at one place share a block. Subtracting one makes the other end earlier. *)
Lemma echelon B : row_free B -> in_blocks B ->
  exists (E : 'M_s) p, [/\ in_blocks (E *m B), ends_at (E *m B) p & injective p].
Proof.
move=> free; have [p] := has_ends free; have [w] := ubnP (\sum_j p j)%N.
elim: w B p free => // w IH B p free bound ends blocks.
have [/injectiveP p_inj|/injectivePn[j [k jk pjk]]] := boolP (injectiveb p).
  by exists 1%:M, p; rewrite mul1mx.
have [E unitE EB] := subtract_row B (B j (p j) / B k (p k)) jk.
have free' : row_free (E *m B) by rewrite /row_free mxrankMfree // mxrank_unit.
have support i C : (E *m B) i C != 0 -> exists2 l, p l = p i & B l C != 0.
  rewrite EB; case: (i =P j) => [->|_]; last by exists i.
  have [->|] := eqVneq (B k C) 0; last by exists k.
  by rewrite mulr0 subr0; exists j.
have [p' ends'] := has_ends free'.
have le i : (p' i <= p i)%N by have [l <- /(ends l).2] := support _ _ (ends' i).1.
have lt : (p' j < p j)%N.
  rewrite ltn_neqAle le andbT val_eqE; apply: contraNneq (ends' j).1 => ->.
  by rewrite EB eqxx pjk divfK ?subrr //; apply: (ends k).1.
have [|i C /support[l e /blocks->]|E' [p'' found]] := IH _ _ free' _ ends'.
- apply: (@leq_trans (\sum_i p i)%N) => //.
  by rewrite (bigD1 j) //= [X in (_ < X)%N](bigD1 j) //= -addSn leq_add // leq_sum.
- by rewrite -(blocks _ _ (ends l).1) e (blocks _ _ (ends i).1).
by exists (E' *m E), p''; rewrite -mulmxA.
Qed.
End Echelon.

(** * Block diagonal matrices *)
Section Blocks.
Variables n m : nat.
Local Notation N := (n * m.+1)%N.

Definition block_diagonal (A : 'M[K]_N) := forall R C : 'I_N, A R C != 0 -> (R %/ n = C %/ n)%N.

Lemma entryE r c (A : 'M[K]_(r, c)) (i : 'I_r) (j : 'I_c) : entry A i j = A i j.
Proof. by rewrite /entry !valK. Qed.

Lemma block_size_gt0 (R : 'I_N) : (0 < n)%N.
Proof. by case: (n) R => [[]|]. Qed.

Lemma block_le (R : 'I_N) : (R %/ n <= m)%N.
Proof. by rewrite -ltnS ltn_divLR ?(block_size_gt0 R) // [X in (_ < X)%N]mulnC. Qed.

Definition offset (R : 'I_N) : 'I_n := Ordinal (ltn_pmod R (block_size_gt0 R)).

Lemma block_diagE (A : nat -> 'M[K]_n) R C : block_diag m A R C =
  if (R %/ n == C %/ n)%N then A (R %/ n)%N (offset R) (offset C) else 0.
Proof. by rewrite mxE -entryE. Qed.

Lemma block_diag_diagonal A : block_diagonal (block_diag m A).
Proof. by move=> R C; rewrite mxE; case: ifP => [/eqP|_] //; rewrite eqxx. Qed.

Lemma sum_block (R : 'I_N) (F : 'I_n -> K) :
  \sum_(C : 'I_N | (R %/ n == C %/ n)%N) F (offset C) = \sum_c F c.
Proof.
have n_gt0 := block_size_gt0 R.
have inside (c : 'I_n) : (R %/ n * n + c < N)%N.
  by rewrite [X in (_ < X)%N]mulnC mulSnr -addnS leq_add ?leq_mul ?block_le.
have back c : offset (Ordinal (inside c)) = c by apply: val_inj; rewrite /= modnMDl modn_small.
rewrite (reindex_onto (fun c => Ordinal (inside c)) offset) => [|C /eqP e]; last first.
  by apply: val_inj; rewrite /= e -divn_eq.
apply: eq_big => [c|c _]; rewrite back //= eqxx divnMDl //.
by rewrite (divn_small (ltn_ord c)) addn0 eqxx.
Qed.

Lemma block_diag_mul (A B : nat -> 'M[K]_n) :
  block_diag m A *m block_diag m B = block_diag m (fun t => A t *m B t).
Proof.
apply/matrixP => R C; rewrite block_diagE !mxE; case: eqP => [e|ne].
  rewrite -(sum_block R) [RHS]big_mkcond; apply: eq_bigr => S _; rewrite !block_diagE -e.
  by rewrite [(S %/ n == _)%N]eq_sym; case: eqP => [<-|]; rewrite ?mul0r.
apply: big1 => S _; rewrite !block_diagE; case: eqP => [<-|]; last by rewrite mul0r.
by case: eqP; rewrite ?mulr0.
Qed.

Lemma block_diag1 (A : nat -> 'M[K]_n) :
  (forall t, (t <= m)%N -> A t = 1%:M) -> block_diag m A = 1%:M.
Proof.
move=> one; apply/matrixP => R C; rewrite block_diagE one ?block_le // !mxE -!val_eqE /=.
case: eqP => [e|ne]; last by case: eqP => // e; case: ne; rewrite e.
by rewrite [in RHS](divn_eq R n) [in RHS](divn_eq C n) e eqn_add2l.
Qed.

Lemma block_diag_unit (A : nat -> 'M[K]_n) :
  (forall t, (t <= m)%N -> A t \in unitmx) -> block_diag m A \in unitmx.
Proof.
move=> units; suff /mulmx1_unit[] : block_diag m A *m block_diag m (invmx \o A) = 1%:M by [].
by rewrite block_diag_mul block_diag1 // => t /units/mulmxV.
Qed.
End Blocks.

(** * The minors of T·A *)
Section Product.
Variables (q n m D : nat) (L : fieldType) (emb : {rmorphism K -> L}) (alpha : L).
Hypotheses (q_gt1 : (1 < q)%N) (bounded : light q n m D) (degree : degree_above emb alpha D).
Local Notation N := (n * m.+1)%N.
Local Notation T := (hankel q n m alpha).
Local Notation expo := (exponent q n m).
Local Notation weights f g := (mxsub f g (exponents q n m)).

(** Row R of T times a vector over K, as a polynomial in α. *)
Definition row_poly R (v : 'I_N -> K) : {poly K} :=
  \sum_(C < N | live n m R C) v C *: 'X^(expo R C).

(** It has the degree of the entry of T where the vector ends. *)
Lemma size_row_poly R v (c : 'I_N) : v c != 0 -> (forall C, v C != 0 -> (C <= c)%N) ->
  size (row_poly R v) = if live n m R c then (expo R c).+1 else 0%N.
Proof.
move=> nz top; rewrite /row_poly; case: ifP => lv.
  rewrite (bigD1 c) //= size_addl size_scale // size_polyXn // ltnS.
  apply: size_sum_le => C /andP[lC Cc].
  have [->|nC] := eqVneq (v C) 0; first by rewrite scale0r size_poly0.
  have earlier : (C < c)%N by rewrite ltn_neqAle Cc top.
  rewrite size_scale // size_polyXn; apply: leq_trans (exponent_right n m q_gt1 R earlier).
  by rewrite ltn_Pmull // exponent_gt0.
rewrite big1 ?size_poly0 // => C lC; have [->|/top le] := eqVneq (v C) 0; first exact: scale0r.
by rewrite (live_mono lC _ le) in lv.
Qed.

(** The rows of B are the columns of A that the minor uses, here in echelon form. *)
Lemma echelon_minor s (f p : 'I_s -> 'I_N) (B : 'M[K]_(s, N)) :
  injective f -> injective p -> ends_at B p -> has_matching (weights f p) ->
  \det (rowsub f T *m (map_mx emb B)^T) != 0.
Proof.
move=> f_inj p_inj ends /(unique_heaviest q_gt1 f_inj p_inj)[a sole].
pose M : 'M[{poly K}]_s := \matrix_(i, j) row_poly (f i) (B j).
have commutes : commr_rmorph emb alpha by move=> x; apply: mulrC.
have -> : \det (rowsub f T *m (map_mx emb B)^T) = horner_morph commutes (\det M).
  rewrite -det_map_mx; congr (\det _); apply/matrixP => i j.
  rewrite !mxE rmorph_sum [RHS]big_mkcond; apply: eq_bigr => C _; rewrite !mxE.
  case: ifP => _; last by rewrite mul0r.
  by rewrite -mul_polyC rmorphM rmorphX /= horner_morphC horner_morphX mulrC.
have sizeM : size (\det M) = (weight (weights f p) a).+1.
  apply: size_det sole _ => i j; rewrite !mxE exponent_gt0 //.
  by have [] := ends j; apply: size_row_poly.
by apply: degree; rewrite -?size_poly_gt0 sizeM // ltnS bounded //; case: sole.
Qed.

(** T·A is zero on the zero blocks of T. *)
Lemma product_live (A : 'M[K]_N) R C :
  block_diagonal A -> (T *m map_mx emb A) R C != 0 -> live n m R C.
Proof.
move=> diagonal; apply: contraR => dead; rewrite mxE big1 // => S _; rewrite !mxE.
have [->|/diagonal e] := eqVneq (A S C) 0; first by rewrite rmorph0 mulr0.
by rewrite /live e ifN // mul0r.
Qed.

Lemma product_superregular (A : 'M[K]_N) :
  block_diagonal A -> A \in unitmx -> superregular (T *m map_mx emb A).
Proof.
move=> diagonal unitA s f g f_inj g_inj [a /forallP ma]; pose B := rowsub g A^T.
have -> : mxsub f g (T *m map_mx emb A) = rowsub f T *m (map_mx emb B)^T.
  by apply/matrixP => i j; rewrite !mxE; apply: eq_bigr => C _; rewrite !mxE.
have free : row_free B.
  apply/row_freeP; exists (colsub g (invmx A^T)); rewrite -mxsub_mul mulmxV ?unitmx_tr //.
  by apply/matrixP => i j; rewrite !mxE (inj_eq g_inj).
have /(echelon free)[E [p [blocks ends p_inj]]] :
    in_blocks (fun C => C %/ n)%N (fun j => g j %/ n)%N B.
  by move=> j C; rewrite !mxE => /diagonal.
have /(echelon_minor f_inj p_inj ends) : has_matching (weights f p).
  apply/existsP; exists a; apply/matchesP => // i; rewrite /live (blocks _ _ (ends _).1).
  by apply: product_live diagonal _; have := ma i; rewrite mxE.
by rewrite map_mxM trmx_mul mulmxA det_mulmx mulf_eq0 => /norP[].
Qed.
End Product.
End GroundField.

Theorem leading_term : leading_term_statement.
Proof.
move=> q n m D q_gt1 /one_heaviest_light bounded K L emb alpha degree A /block_diag_unit.
exact: (product_superregular q_gt1 bounded degree (@block_diag_diagonal _ _ _ A)).
Qed.
