(** Linear algebra over GF(2) that Coq can run. A list of bits stands for a row vector. *)
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Distance Binary.
From Certify.Proofs Require Import Binary.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** * Programs *)

Fixpoint add_bits (a b : bitseq) : bitseq :=
  if a is x :: a' then
    if b is y :: b' then (if x then if y then false else true else y) :: add_bits a' b' else a
  else b.

Fixpoint inner (a b : bitseq) : bool :=
  if a is x :: a' then if b is y :: b' then (x && y) (+) inner a' b' else false else false.

(** [j \in row], without the cost of MathComp's generic equality. *)
Fixpoint holds (row : seq N) (j : N) : bool :=
  if row is k :: rest then if N.eqb j k then true else holds rest j else false.

Definition bits_of n (row : seq N) : bitseq := map (holds row) (traject N.succ N0 n).

(** No column is named twice, or lies outside the matrix. *)
Definition well_formed n (rows : seq (seq N)) : bool :=
  let width := N.of_nat n in all (fun row => uniq row && all (N.ltb^~ width) row) rows.

Definition passes n rows : bitseq -> bool :=
  let checks := map (bits_of n) rows in fun u => all (fun check => ~~ inner check u) checks.

Definition first_one n (u : bitseq) : option nat :=
  let j := find id u in if j < minn n (size u) then Some j else None.

(** The rank of the rows, and a linear map whose kernel is their span. *)
Fixpoint eliminate n (rows : seq (seq N)) : nat * (bitseq -> bitseq) :=
  if rows is row :: rest then
    let: (rank, reduce) := eliminate n rest in let b := reduce (bits_of n row) in
    if first_one n b is Some j
    then (rank.+1, fun u => let v := reduce u in if nth false v j then add_bits v b else v)
    else (rank, reduce)
  else (0, id).

Definition in_span n rows : bitseq -> bool :=
  let reduce := (eliminate n rows).2 in fun u => ~~ first_one n (reduce u).

Definition is_permutation n (q : seq nat) : bool := sort leq q == iota 0 n.

Definition moves_into (inside : bitseq -> bool) rows (q : seq nat) : bool :=
  let names := map N.of_nat q in all (fun row => inside (map (holds row) names)) rows.

(** * What they compute *)
Local Open Scope ring_scope.

Definition vector n (a : bitseq) : 'rV['F_2]_n := \row_j (nth false a j)%:R.

Lemma in_vector n a j : (j \in places (vector n a)) = nth false a j.
Proof. by rewrite inE mxE bit_nonzero. Qed.

Lemma vector_nil n : vector n [::] = 0.
Proof. by apply/rowP => j; rewrite !mxE nth_nil. Qed.

Lemma vector_add n a b : vector n (add_bits a b) = vector n a + vector n b.
Proof.
apply/places_inj/setP => j; rewrite in_sum !in_vector.
by elim: a b (nat_of_ord j) => [|x a IH] [|y b] [|k] //=; rewrite ?addbF //; case: x; case: y.
Qed.

Lemma size_add a b : size (add_bits a b) = maxn (size a) (size b).
Proof. by elim: a b => [|x a IH] [|y b] //=; rewrite IH maxnSS. Qed.

Lemma weight_vector a : #|places (vector (size a) a)| = count id a.
Proof.
rewrite -sum1_card -sum1_count (big_nth false) big_mkord.
by apply: eq_bigl => j; rewrite in_vector.
Qed.

Lemma holdsE row j : holds row j = (j \in row).
Proof. by elim: row => //= k row ->. Qed.

Lemma size_bits_of n row : size (bits_of n row) = n.
Proof. by rewrite size_map size_traject. Qed.

Lemma row_matrix n rows i : row i (binary_matrix n rows) = vector n (bits_of n (nth [::] rows i)).
Proof.
apply/rowP => j; rewrite !mxE (nth_map N0) ?size_traject // nth_traject // holdsE.
suff -> : iter j N.succ N0 = N.of_nat j by [].
by elim: (nat_of_ord j) => // k IH; rewrite Nat2N.inj_succ -IH.
Qed.

Lemma innerE n a b : size a = n -> vector n a *m (vector n b)^T = (inner a b)%:R%:M.
Proof.
move<-; rewrite [LHS]mx11_scalar mxE; congr _%:M; under eq_bigr do rewrite !mxE.
elim: a b => [|x a IH] [|y b]; rewrite ?big_ord0 //.
  by rewrite big1 // => j; rewrite nth_nil mulr0.
by rewrite big_ord_recl /= IH; apply/eqP; case: x; case: y; case: inner.
Qed.

Lemma passesP n rows u : passes n rows u -> in_null_space (binary_matrix n rows) (vector n u).
Proof.
rewrite /passes all_map => /(all_nthP [::]) pass; apply/row_matrixP => i.
rewrite row_mul row_matrix innerE ?size_bits_of // row0.
by rewrite (negPf (pass i _)) // raddf0.
Qed.

Lemma first_oneP n u :
  if first_one n u is Some j then (j < n)%N /\ nth false u j else vector n u = 0.
Proof.
rewrite /first_one; case: ltnP; first by rewrite leq_min -has_find => /andP[? /(nth_find false)].
rewrite geq_min => late; apply/rowP => j; rewrite !mxE.
case: (ltnP j (size u)) => [inside|/(nth_default false)->//].
by rewrite (before_find false (a := id)) //; case/orP: late; apply: leq_trans.
Qed.

Lemma no_first_one n u : ~~ first_one n u = (vector n u == 0).
Proof.
have := first_oneP n u; case: first_one => [j [jn one]|->]; last by rewrite eqxx.
by rewrite -places_eq0; apply/esym/negbTE/set0Pn; exists (Ordinal jn); rewrite in_vector.
Qed.

Lemma in_no_rows n (w : 'rV_n) : (w <= binary_matrix n [::])%MS = (w == 0).
Proof. by rewrite [binary_matrix _ _]flatmx0; apply/idP/eqP => [/submx0null|->]; rewrite ?sub0mx. Qed.

Lemma matrix_cons n r rows :
  (binary_matrix n (r :: rows) :=: vector n (bits_of n r) + binary_matrix n rows)%MS.
Proof.
have below i : row (lift ord0 i) (binary_matrix n (r :: rows)) = row i (binary_matrix n rows).
  by apply/rowP => j; rewrite !mxE.
have /= <- := @row_matrix n (r :: rows) ord0.
apply/eqmxP; rewrite addsmx_sub row_sub /=; apply/andP; split; apply/row_subP => i.
  case: (unliftP ord0 i) => [k|] ->; last exact: addsmxSl.
  by rewrite below (submx_trans (row_sub _ _) (addsmxSr _ _)).
by rewrite -below row_sub.
Qed.

Lemma in_larger_span n r (S : 'M['F_2]_(r, n)) (b x : 'rV_n) :
  (x <= b + S)%MS = (x <= S)%MS || ((x + b)%R <= S)%MS.
Proof.
apply/idP/orP => [/sub_addsmxP[[c y] /= ->]|[xS|xbS]].
- rewrite [c]mx11_scalar mul_scalar_mx (bit_value (c 0 0)); case: (_ != _).
    by right; rewrite scale1r addrAC twice add0r submxMl.
  by left; rewrite scale0r add0r submxMl.
- exact: submx_trans xS (addsmxSr _ _).
by rewrite -[x]addr0 -(twice b) addrCA addmx_sub_adds.
Qed.

Lemma eliminateP n rows : \rank (binary_matrix n rows) = (eliminate n rows).1 /\
  exists2 P, forall u, vector n ((eliminate n rows).2 u) = vector n u *m P
           & forall x : 'rV_n, (x <= binary_matrix n rows)%MS = (x *m P == 0).
Proof.
elim: rows => [|r rows].
  split; first by rewrite [binary_matrix _ _]flatmx0 mxrank0.
  by exists 1%:M => x; rewrite mulmx1 // in_no_rows.
rewrite matrix_cons [eliminate n (_ :: _)]/=; case: eliminate => rank reduce [/= <- [P acts kernel]].
have := first_oneP n (reduce (bits_of n r)); case: first_one => [j [jn one]|] /=; last first.
  rewrite acts => /eqP; rewrite -kernel => /addsmx_idPr same; rewrite same; split=> //.
  by exists P => // x; rewrite matrix_cons same.
pose k := Ordinal jn; set b := vector n (bits_of n r).
have bk : (b *m P) 0 k = 1 by rewrite -acts mxE /= one.
have new : b *m P != 0 by apply/eqP => zero; rewrite zero mxE in bk.
split.
  rewrite mxrank_disjoint_sum ?rank_rV; last first.
    apply/eqP/rowV0P => x; rewrite sub_capmx kernel => /andP[/sub_rVP[c ->]].
    by rewrite -scalemxAl scaler_eq0 (negPf new) orbF => /eqP->; rewrite scale0r.
  suff -> : b != 0 by [].
  by apply: contraNneq new => ->; rewrite mul0mx.
have step (x : 'rV_n) : x *m (P + P *m delta_mx k 0 *m (b *m P)) = x *m P + (x *m P) 0 k *: (b *m P).
  rewrite mulmxDr; congr (_ + _); move: (b *m P) => c; rewrite !mulmxA -colE.
  by rewrite [col _ _]mx11_scalar mul_scalar_mx mxE.
exists (P + P *m delta_mx k 0 *m (b *m P)) => x; rewrite step.
  rewrite -!acts mxE /=; case: ifP => _; first by rewrite vector_add scale1r.
  by rewrite scale0r addr0.
rewrite matrix_cons in_larger_span !kernel mulmxDl -/b; move: (x *m P) => y.
have [zero|nonzero] := eqVneq (y 0 k) 0.
  by rewrite zero scale0r addr0 sum_eq0 orb_idr // => /eqP E; rewrite E bk in zero.
by rewrite [y 0 k]bit_value nonzero scale1r orb_idl // => /eqP E; rewrite E mxE in nonzero.
Qed.

Lemma in_spanE n rows u : in_span n rows u = (vector n u <= binary_matrix n rows)%MS.
Proof. by have [_ [P acts ->]] := eliminateP n rows; rewrite -acts -no_first_one. Qed.

Lemma is_permutationP n q : is_permutation n q -> exists2 p : 'S_n,
  forall j : 'I_n, nth (val j) q j = p j &
  forall A B, moves_into (in_span n B) A q ->
              (col_perm p (binary_matrix n A) <= binary_matrix n B)%MS.
Proof.
move/eqP=> sorted; have : perm_eq q (iota 0 n) by rewrite -sorted perm_sym perm_sort.
move=> same; have length : size q = n by rewrite (perm_size same) size_iota.
have inside (j : 'I_n) : (nth 0 q j < n)%N.
  by have := perm_mem same (nth 0%N q j); rewrite mem_nth ?length // mem_iota.
have injection : injective (fun j => Ordinal (inside j)).
  by move=> i j [/eqP]; rewrite nth_uniq ?length ?(perm_uniq same) ?iota_uniq // => /eqP/val_inj.
exists (perm injection) => [j|A B /(all_nthP [::]) moved].
  by rewrite permE; apply: set_nth_default; rewrite length.
apply/row_subP => i; have := moved i (ltn_ord i); rewrite in_spanE; congr (_ <= _)%MS.
by apply/rowP => j; rewrite !mxE -map_comp (nth_map 0%N) ?length // permE /= holdsE.
Qed.
